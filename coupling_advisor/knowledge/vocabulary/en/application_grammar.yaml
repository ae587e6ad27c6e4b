# How the names in applications.yaml are recognised in running text.
# endings: inflections; `a>b` means that the ending a stands for b in the stem.
# fillers: words that may stand inside a name, or be left out of it.
# partings: words that never stand inside a name: "stone to the crusher".
# ambiguous: names that are also everyday words; they count alone, or after one of the cues.
# ordinary: words that only look like a name. other_meanings: phrases whose words name no machine.
# keyboard, alike: a wrong or extra letter is a typo only beside the right one in a row, or in a group with it.
keyboard: [qwertyuiop, asdfghjkl, zxcvbnm]
alike: [aeiouy, ckq, csz, dt, bp, fv, vw, gj, mn]
endings: [s, es]
fillers: [a, an, the, of, for, with, or, and, type]
partings: [to, from, into, onto, after, before, behind, under, near, beside, feeds, feeding]
cues: [for, a, an, drives, driving, application, machine]
ambiguous: [saw, shears, lift, screen, hammer, impeller, positioning]
ordinary: [trace, wind, winds, window, windows, calendar, winter, dredge, grade, grades, spindly, planar, planner, plane, planes,
           blinder, blunder, chopper, grander, scrapper, windy, banding, bonding, binding]
other_meanings:
  [coupling, gear coupling, press fit, press on, set screw, clamping screw, light shock, heavy shock, light load,
   radial misalignment, axial misalignment, radial offset, axial offset, radial displacement, axial displacement,
   axial play, axial load, radial load, axial force, radial force, gear ratio, water hammer, shear pin, salt water,
   sea water, steel hub, large bore, small bore, large shaft, ice auger, earth auger, soil auger, drilling auger, hole auger]
