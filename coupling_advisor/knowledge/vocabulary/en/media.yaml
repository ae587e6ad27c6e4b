mineral_oil:
  name: mineral oil
  synonyms: [oil, hydraulic oil, gear oil, lubricating oil, engine oil, machine oil, mineral hydraulic fluid, HLP,
    HVLP]
hfa:
  name: HFA (oil-in-water emulsion)
  synonyms: [HFA, HF-A, HFAE, HFAS, HFA oil, oil-in-water emulsion, fire resistant fluid, fire resistant hydraulic
      fluid, fire resistant oil, fire resistant hydraulic oil]
hfb:
  name: HFB (water-in-oil emulsion)
  synonyms: [HFB, HF-B, HFB oil, water-in-oil emulsion, invert emulsion, fire resistant fluid, fire resistant hydraulic
      fluid, fire resistant oil, fire resistant hydraulic oil]
hfc:
  name: HFC (water glycol)
  synonyms: [HFC, HF-C, HFC oil, water glycol, fire resistant fluid, fire resistant hydraulic fluid, fire resistant
      oil, fire resistant hydraulic oil]
hfd:
  name: HFD (anhydrous synthetic fluid)
  synonyms: [HFD, HF-D, HFDR, HFDS, HFDT, HFD oil, phosphate ester, Skydrol, chlorinated hydrocarbon, fire resistant
      fluid, fire resistant hydraulic fluid, fire resistant oil, fire resistant hydraulic oil]
hetg:
  name: HETG (vegetable oil)
  synonyms: [HETG, HETG oil, vegetable oil, rapeseed oil, sunflower oil, olive oil, palm oil, cooking oil, biodegradable
      oil, bio oil, biodegradable hydraulic oil, biodegradable fluid, biodegradable hydraulic fluid]
hees:
  name: HEES (synthetic ester)
  synonyms: [HEES, HEES oil, synthetic ester, ester oil, biodegradable oil, bio oil, biodegradable hydraulic oil,
    biodegradable fluid, biodegradable hydraulic fluid]
hepg:
  name: HEPG (polyglycol)
  synonyms: [HEPG, HEPG oil, polyglycol, polyglycol oil, PAG oil, biodegradable oil, bio oil, biodegradable hydraulic
      oil, biodegradable fluid, biodegradable hydraulic fluid]
synthetic_oil:
  name: synthetic oil
  synonyms: [silicone oil, PAO oil, synthetic hydraulic oil, synthetic gear oil]
hydraulic_fluid:
  name: hydraulic fluid
  synonyms: []
grease:
  name: grease
  synonyms: []
petrol:
  name: petrol
  synonyms: [gasoline]
diesel_fuel:
  name: diesel fuel
  synonyms: [diesel, diesel oil, gas oil]
propane_butane:
  name: propane or butane
  synonyms: [propane, butane, LPG]
natural_gas:
  name: natural gas
  synonyms: [methane]
water:
  name: water
  synonyms: [fresh water, rain]
salt_water:
  name: salt water
  synonyms: [saltwater, sea water, seawater, salty water, brine, salt spray]
hydrolysis:
  name: hydrolysis
  synonyms: []
acids:
  name: acids
  synonyms: [acidic]
alkalis:
  name: alkalis
  synonyms: [alkaline, lye, caustic, sodium hydroxide, caustic soda, potassium hydroxide, caustic potash, NaOH, KOH,
    soda lye, lime milk, milk of lime]
solvents:
  name: solvents
  synonyms: [acetone, thinner, degreaser]
chemicals:
  name: chemicals
  synonyms: []
