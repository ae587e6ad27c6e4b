- id: monolastic.overview
  family: [monolastic]
  line: c:4748
  title: What MONOLASTIC is
  text: MONOLASTIC is a one-piece flexible flange coupling of natural rubber with a factory-fitted
    steel hub. The hydraulic pump plugs axially into its hardened internal spline, available in all
    usual SAE and DIN forms.
  keywords: [material, construction, made of, rubber, pump shaft connection]

- id: monolastic.uses
  family: [monolastic]
  line: c:4791-4797
  title: Where MONOLASTIC is used
  text: MONOLASTIC joins a diesel engine to a hydraulic pump at up to 100 kW and takes large radial and
    angular misalignment. It is fixed with 3 bolts, or by an SAE flange in sizes 30, 50 and 65.
  keywords: [applications, power limit, flywheel, mounting, fixed to the engine, which drives]

- id: bowex-fle-pa.overview
  family: [bowex-fle-pa]
  line: c:4753-4757
  title: What BoWex FLE-PA is
  text: BoWex FLE-PA is a torsionally rigid curved-tooth flange coupling between a diesel engine and
    a hydraulic pump. Its flange is glass-fibre reinforced polyamide and its hub steel or sintered
    metal. It is very short and mounts without alignment tools.
  keywords: [material, flywheel coupling, made of, blind assembly, lining up]

- id: bowex-fle-pa.uses
  family: [bowex-fle-pa]
  line: c:4845-4852
  title: Where BoWex FLE-PA is used
  text: BoWex FLE-PA serves in hydrostatic drives of construction machines, harvesters and the like.
    Its high torsional stiffness prevents resonance, and it needs no maintenance. Its polyamide flange
    is strong and stands +130 °C.
  keywords: [applications, excavator, why rigid, diesel engine and hydraulic pump, digger, combine harvester, plant
    machinery]

- id: bowex-fle-pa.pac
  family: [bowex-fle-pa]
  line: c:4918-4922
  title: BoWex FLE-PAC compared with FLE-PA
  text: BoWex FLE-PAC is a development of FLE-PA that combines a steel flange with carbon-fibre reinforced
    polyamide. It is very resistant to wear, stiff, stable in heat, maintenance-free and extremely
    short.
  keywords: [difference, composite]

- id: bowex-fle-pa.mounting
  family: [bowex-fle-pa]
  line: c:4981-5005
  title: Mounting BoWex FLE-PA
  text: Bolt the FLE-PA flange to the flywheel with socket or hexagon screws of class 8.8, preferably
    secured with a thread locker such as Loctite. It can be mounted short or long; the marking left
    visible on the flange shows which. A splined clamping hub is advised where the pump shaft takes no
    retaining screw and washer.
  keywords: [installation, bolts, threadlock, which way round, flywheel bolts]

- id: bowex-fle-pa.engines
  family: [bowex-fle-pa]
  line: c:5071-5225
  title: Special FLE-PA flanges for diesel engines
  text: Besides SAE flanges, BoWex FLE-PA has special flanges for engines by Deutz, VW, Mitsubishi,
    Hatz, Perkins, Lombardini, Kubota, Caterpillar, Daimler-Chrysler, Cummins and John Deere.
  keywords: [engine makers, flywheel, brands]

- id: bowex-fle-pa.selection
  family: [bowex-fle-pa, monolastic]
  line: g:271-320
  title: Selecting FLE-PA and MONOLASTIC for hydrostatic drives
  text: For hydrostatic drives, whose load inertia is small, BoWex FLE-PA and MONOLASTIC are sized
    from engine torque, a temperature factor and a service factor of 1.3 to 1.6. Concrete mixers take
    1.3, excavators 1.4, and wheel loaders, mobile cranes and forklifts 1.6. Large load inertias need
    a torsional vibration calculation.
  keywords: [factor K, sizing, digger]

- id: engine-pump-flange.overview
  family: [engine-pump-flange]
  line: c:4783-4785
  title: Pump mounting flanges for diesel engines
  text: KTR's steel flanges mount a hydraulic pump on a diesel engine in sizes SAE 6 to SAE 1, for
    two-hole or four-hole pumps with SAE-A to E connections. Grey iron housings bolt straight to the
    engine.
  keywords: [flywheel housing, adapter]

- id: bowex-elastic.overview
  family: [bowex-elastic]
  line: c:4775-4777
  title: What BoWex-ELASTIC is
  text: BoWex-ELASTIC is a compact, highly flexible flange coupling that damps torsional vibration
    and shocks. Its flexible part is a ring of heat-resistant natural rubber, into which a BoWex hub
    plugs axially. The hubs are standard BoWex hubs.
  keywords: [material, construction, elastomer, made of, how it works, torsional vibration, diesel engine, lumpy
    running]

- id: bowex-elastic.he
  family: [bowex-elastic]
  line: c:5234-5239
  title: BoWex-ELASTIC HE and its hardnesses
  text: BoWex-ELASTIC HE bolts to a combustion engine by an SAE or special flange and uses standard
    BoWex hubs. The rubber comes in 40, 50 and 65 Shore A. It takes up misalignment, and its bores
    are keyed, tapered, inch or splined.
  keywords: [flywheel, elastomer, hubs]

- id: bowex-elastic.atex
  family: [bowex-elastic]
  line: c:5240
  title: BoWex-ELASTIC in explosive atmospheres
  text: BoWex-ELASTIC HE is approved to 94/9/EC (ATEX 95), but the catalogue names no category or
    zone.
  keywords: [hazardous area, Ex]

- id: bowex-elastic.hew
  family: [bowex-elastic]
  line: c:5402-5407
  title: BoWex-ELASTIC HE-ZS, HEW-ZS and HEW
  text: BoWex-ELASTIC HE-ZS has an SAE flange and a removable spacer for pump drives. HEW joins shaft
    to shaft, and HEW-ZS does so with a split spacer. They suit combustion engines and electric motors
    and take large misalignment.
  keywords: [difference]

- id: bowex-elastic.heg
  family: [bowex-elastic]
  line: c:5461-5467
  title: BoWex-ELASTIC HEG for cardan shafts
  text: BoWex-ELASTIC HEG sits between a combustion engine and a cardan shaft. Extra friction damping
    helps it cut torque peaks, and it has a maintenance-free radial plain bearing and standard cardan
    connections.
  keywords: [propeller shaft, universal shaft, propshaft, prop shaft, drive shaft]

- id: bowex-elastic.uses
  family: [bowex-elastic]
  line: c:5643-5655
  title: Where BoWex-ELASTIC is used
  text: BoWex-ELASTIC drives screw and piston compressors, generators, splitter boxes, suction and
    high-pressure pumps, and reversing and shifting gears.
  keywords: [applications, genset]

- id: bowex-elastic.simulation
  family: [bowex-elastic]
  line: c:5676
  title: How BoWex-ELASTIC is selected
  text: KTR simulates the drive's torsional vibration for every selection of a highly flexible coupling
    such as BoWex-ELASTIC. This keeps the machine clear of resonance and the drive parts durable.
  keywords: [calculation, sizing]

- id: selection.vibration-data
  family: [bowex-elastic]
  line: c:5590-5620
  title: Data KTR needs for a torsional vibration calculation
  text: For the engine, KTR needs its type, cylinder number and layout, working cycle, bore and stroke,
    rated and peak torque, idle and working speeds, and the inertias of engine and flywheel. For the
    driven machine it needs the kind, make, rated and peak torque and inertia; for a piston compressor
    also the cylinders, their order and the tangential force diagram.
  keywords: [questionnaire, what to send, diesel]

- id: selection.flange-couplings
  family: [bowex-elastic, monolastic, bowex-fle-pa]
  line: g:54-80
  title: Flange couplings for engines compared
  text: For combustion engines KTR has the highly flexible BoWex-ELASTIC, the flexible one-piece MONOLASTIC
    and the torsionally rigid BoWex FLE-PA. All are compact, single-cardanic, maintenance-free shear
    types that assemble axially.
  keywords: [difference, diesel flywheel]

- id: bowex-elastic.misalignment
  family: [bowex-elastic]
  line: c:5363-5369
  title: BoWex-ELASTIC data at other speeds and temperatures
  text: The technical data of BoWex-ELASTIC hold at 60 °C. At speeds other than 1500 rpm, or when
    it is hotter, the permitted radial misalignment must be recalculated with the temperature factor
    and the square root of the speed ratio.
  keywords: [reference temperature]
