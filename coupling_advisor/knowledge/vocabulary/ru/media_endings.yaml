# Inflectional endings ignored when a medium is named, written without diacritics.
endings: [а, я, е, и, о, у, ы, ь, ю, ом, ем, ой, ей, ам, ям, ах, ях, ов, ев, ью, ая, ое, ые, ие, ый, ий, ую, ым,
  им, ых, их, ого, ому, ами, ями, ыми, ими]
