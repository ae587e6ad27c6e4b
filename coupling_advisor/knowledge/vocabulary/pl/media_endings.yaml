# Inflectional endings ignored when a medium is named, written without diacritics.
endings: [a, e, i, o, u, y, em, om, ow, ie, ze, zie, ej, iej, ym, im, ych, ich, ami, ach, ego, iego, emu, ymi, imi,
  iem]
