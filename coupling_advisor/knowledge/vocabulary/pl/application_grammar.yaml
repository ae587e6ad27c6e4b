# The keys are explained in the English file.
keyboard: [qwertyuiop, asdfghjkl, zxcvbnm]
alike: [aeiouy, ck, csz, dt, bp, fvw, gk, ijy, mn]
endings: [a, e, i, o, u, y, ie, em, iem, om, ow, ach, ami, ej, iej, ego, iego, emu, ym, im, ych, ich, ymi, imi, owi,
          ek>k, ce>k, rze>r, le>l, cie>t, dzie>d, ra>er, ry>er, ru>er, row>er, na>en, nie>en, ca>ec, ce>ec, ka>ek,
          wia>w, wiu>w]
fillers: [do, dla, z, ze, o, na, i, lub, typu]
partings: [za, przed, pod, spod, nad, obok]
cues: [do, dla, napęd, napędu, napędza, napędzający, zastosowanie, maszyna]
ambiguous: [wirnik, pozycjonowanie, piła]
ordinary: [dźwignia, dźwignie, dźwigni, mieszanka, mieszanki, mieszankę, mieszance, trakcie, pile, transportem,
           klin, mieszasz, mieszał, mieszczą, mieszczę, pili, przecinak, szarpak]
other_meanings:
  [sprzęgło, sprzęgło zębate, odchyłka promieniowa, odchyłka osiowa, przesunięcie promieniowe, przesunięcie osiowe,
   lekkie udary, ciężkie udary, lekkie uderzenia, lekkie obciążenie, siła osiowa, siła promieniowa, woda morska,
   piasta stalowa, przekładnia zębata]
