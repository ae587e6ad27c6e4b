# Inflectional endings ignored when a medium is named, written without diacritics.
endings: [s, es, y]
