# Driven machines. A general term is a synonym of every row it may mean.
manoeuvring_winch:
  name: manoeuvring winch
  synonyms: [maneuvering winch, shunting winch, mooring winch, capstan, winch, construction machine, construction
      machinery]
slewing_gear:
  name: crane slewing gear
  synonyms: [slewing gear, slewing drive, slew drive, swing gear, crane, tower crane, construction machine, construction
      machinery]
other_winch:
  name: other winch
  synonyms: [general winch, winch, construction machine, construction machinery]
screen_cable_winch:
  name: screen or cable winch
  synonyms: [cable winch, screen, vibrating screen, screening machine, sifter, sieve, trommel, winch, construction
      machine, construction machinery]
bucket_excavator:
  name: multi-bucket excavator
  synonyms: [bucket wheel excavator, bucket chain excavator, dredger, excavator, construction machine, construction
      machinery]
crawler_drive:
  name: crawler drive
  synonyms: [caterpillar drive, track drive, construction machine, construction machinery]
impeller:
  name: construction machine impeller
  synonyms: [impeller, construction machine, construction machinery]
cutter_drive:
  name: cutter drive
  synonyms: [cutter, cutter head, cutting machine, construction machine, construction machinery]
construction_hoist:
  name: construction hoist
  synonyms: [construction lift, building hoist, builder's hoist, elevator, lift, construction machine, construction
      machinery]
bucket_elevator:
  name: bucket elevator
  synonyms: [bucket conveyor, grain elevator, elevator, lift]
goods_lift:
  name: goods lift
  synonyms: [freight elevator, freight lift, cargo lift, goods elevator, elevator, lift]
mobile_winch:
  name: mobile winch
  synonyms: [hauling winch, winch]
apron_conveyor:
  name: apron conveyor
  synonyms: [link conveyor, apron feeder, conveyor, conveyer, feeder]
rubber_belt_conveyor:
  name: rubber belt conveyor
  synonyms: [rubber belt conveyor for bulk material, bulk belt conveyor, conveyor, conveyer, feeder, belt conveyor,
    band conveyor]
pocket_conveyor:
  name: pocket belt conveyor
  synonyms: [pocket conveyor, conveyor, conveyer, feeder]
rotary_conveyor:
  name: rotary conveyor
  synonyms: [circular conveyor, carousel conveyor, conveyor, conveyer, feeder]
plate_conveyor:
  name: plate conveyor
  synonyms: [slat conveyor, steel plate conveyor, conveyor, conveyer, feeder]
screw_conveyor:
  name: screw conveyor
  synonyms: [auger, worm conveyor, screw feeder, auger conveyor, conveyor, conveyer, feeder]
steel_belt_conveyor:
  name: steel belt conveyor
  synonyms: [conveyor, conveyer, feeder, belt conveyor, band conveyor]
other_conveyor:
  name: other conveyor
  synonyms: [chain conveyor, roller conveyor, scraper conveyor, drag conveyor, pipe conveyor, conveyor, conveyer,
    feeder]
piece_goods_conveyor:
  name: belt conveyor for piece goods
  synonyms: [rubber belt conveyor for piece goods, piece goods conveyor, parcel conveyor, baggage conveyor, conveyor,
    conveyer, feeder, belt conveyor, band conveyor]
inclined_lift:
  name: inclined lift
  synonyms: [inclined hoist, skip hoist, inclined elevator, elevator, lift]
vibrating_conveyor:
  name: vibrating conveyor
  synonyms: [vibratory conveyor, shaker conveyor, vibrating feeder, vibratory feeder, conveyor, conveyer, feeder]
frequency_converter:
  name: rotary frequency converter
  synonyms: [motor generator set]
generator:
  name: generator
  synonyms: [alternator, genset, generating set, dynamo]
rubber_calender:
  name: rubber calender
  synonyms: [plastics calender, calender]
rubber_mixer:
  name: rubber or plastics mixer
  synonyms: [rubber mixer, plastics mixer, banbury, mixer, blender, mixing machine]
extruder:
  name: extruder
  synonyms: [extrusion machine, screw extruder]
steelworks_crane:
  name: steelworks bridge crane
  synonyms: [steel mill crane, steelworks crane, ladle crane, crane, tower crane, overhead crane, bridge crane,
    gantry crane]
heavy_crane:
  name: heavy-duty crane
  synonyms: [heavy crane, crane, tower crane]
travel_gear:
  name: crane travel gear
  synonyms: [travel gear, travelling gear, traveling gear, crane travel, trolley drive, crane, tower crane, overhead
      crane, bridge crane, gantry crane]
hoisting_gear:
  name: hoisting gear
  synonyms: [lifting gear, crane hoist, hoist, crane, tower crane, overhead crane, bridge crane, gantry crane]
wood_planer:
  name: wood planer
  synonyms: [wood planing machine, thicknesser, planer, planing machine, woodworking machine]
debarker:
  name: debarker
  synonyms: [barking machine, debarking drum, woodworking machine]
frame_saw:
  name: frame saw
  synonyms: [gang saw, saw frame, sawmill, saw, band saw, bandsaw, circular saw, woodworking machine]
centrifugal_compressor:
  name: centrifugal compressor
  synonyms: [radial compressor, compressor]
rotary_compressor:
  name: rotary compressor
  synonyms: [screw compressor, vane compressor, scroll compressor, rotary screw compressor, compressor]
turbo_compressor:
  name: turbo compressor
  synonyms: [turbocompressor, axial compressor, compressor]
piston_compressor:
  name: piston compressor
  synonyms: [reciprocating compressor, recip compressor, compressor]
light_wire_drawing:
  name: light wire drawing machine
  synonyms: [light wire drawing, wire drawing machine, wire drawing, draw bench]
metal_winder:
  name: metal winder
  synonyms: [coiler, wire winder, strip winder, winder, winding machine]
winding_drum:
  name: winding drum
  synonyms: [cable drum, rope drum]
heavy_wire_drawing:
  name: heavy wire drawing machine
  synonyms: [heavy wire drawing, wire drawing machine, wire drawing, draw bench]
plate_shears:
  name: heavy plate shears
  synonyms: [plate shears, shears, shearing machine]
pusher:
  name: ingot pusher
  synonyms: [block pusher, slab pusher]
blooming_mill:
  name: blooming mill
  synonyms: [slabbing mill]
descaler:
  name: descaling machine
  synonyms: [descaler]
hot_rolling_mill:
  name: hot rolling mill
  synonyms: [hot strip mill, rolling mill, steel mill]
cold_rolling_mill:
  name: cold rolling mill
  synonyms: [cold strip mill, rolling mill, steel mill]
billet_shears:
  name: billet shears
  synonyms: [shears, shearing machine]
steelworks_shears:
  name: steelworks shears
  synonyms: [cropping shears, scrap shears, shears, shearing machine]
continuous_caster:
  name: continuous casting machine
  synonyms: [continuous caster, continuous casting]
billet_transfer:
  name: billet transfer
  synonyms: [billet shifter]
heavy_roller_table:
  name: heavy roller table
  synonyms: [roller table]
constant_density_mixer:
  name: mixer, constant density
  synonyms: [mixer, blender, mixing machine]
variable_density_mixer:
  name: mixer, variable density
  synonyms: [mixer varying density, mixer, blender, mixing machine]
centrifugal_mill:
  name: centrifugal mill
  synonyms: [mill, grinding mill, pulveriser, pulverizer, coal mill, cement mill]
beater_mill:
  name: beater mill
  synonyms: [impact mill, mill, grinding mill, pulveriser, pulverizer, coal mill, cement mill]
autogenous_mill:
  name: autogenous mill
  synonyms: [SAG mill, mill, grinding mill, pulveriser, pulverizer, coal mill, cement mill]
ball_hammer_mill:
  name: ball or hammer mill
  synonyms: [ball mill, hammer mill, hammermill, mill, grinding mill, pulveriser, pulverizer, coal mill, cement
      mill]
beet_harvester:
  name: sugar beet harvester
  synonyms: [beet harvester]
cane_harvester:
  name: sugar cane harvester
  synonyms: [cane harvester, sugarcane harvester]
beet_washer:
  name: sugar beet washer
  synonyms: [beet washer, beet washing machine]
kneader:
  name: kneader
  synonyms: [kneading machine, dough mixer]
cane_crusher:
  name: sugar cane crusher
  synonyms: [cane crusher, cane breaker, sugarcane crusher]
beet_mill:
  name: sugar beet mill
  synonyms: [beet mill]
filter_press:
  name: paraffin filter press
  synonyms: [filter press, press]
rotary_kiln:
  name: rotary kiln
  synonyms: [kiln, rotary furnace, rotary oven]
paper_reeler:
  name: paper reeler
  synonyms: [paper winder, rewinder, reeler, winder, winding machine, paper machine, paper mill]
paper_calender:
  name: paper calender
  synonyms: [calender, paper machine, paper mill]
wet_press:
  name: wet press
  synonyms: [press, paper machine, paper mill]
radial_pump:
  name: radial pump
  synonyms: [radial flow pump, pump]
centrifugal_pump_light:
  name: centrifugal pump, light liquid
  synonyms: [centrifugal pump thin liquid, pump light liquid, centrifugal water pump, water pump, centrifugal pump
      low viscosity, boiler feed pump, circulation pump, fire pump, irrigation pump, pump, centrifugal pump, rotodynamic
      pump, impeller pump, process pump, multistage pump]
centrifugal_pump_viscous:
  name: centrifugal pump, viscous liquid
  synonyms: [centrifugal pump viscous, centrifugal pump high viscosity, pump viscous liquid, slurry pump, sludge
      pump, pump, centrifugal pump, rotodynamic pump, impeller pump, process pump, multistage pump]
gear_vane_pump:
  name: gear or vane pump
  synonyms: [gear pump, vane pump, rotary vane pump, pump, hydraulic pump, hydraulic power unit, hydraulic power
      pack, positive displacement pump]
piston_pump:
  name: piston or plunger pump
  synonyms: [piston pump, plunger pump, reciprocating pump, triplex pump, axial piston pump, radial piston pump,
    pump, hydraulic pump, hydraulic power unit, hydraulic power pack, positive displacement pump]
agitator_light:
  name: agitator, light liquid
  synonyms: [mixer light liquid, stirrer light liquid, water agitator, agitator, stirrer]
agitator_viscous:
  name: agitator, viscous liquid
  synonyms: [agitator viscous, mixer viscous liquid, stirrer viscous liquid, agitator, stirrer]
agitator_constant_density:
  name: agitator, liquid of constant density
  synonyms: [agitator constant density, agitator, stirrer]
agitator_variable_density:
  name: agitator, liquid of variable density
  synonyms: [agitator variable density, agitator, stirrer]
textile_winder:
  name: textile winder
  synonyms: [yarn winder, winder, winding machine, textile machine, textile machinery]
loom_printer:
  name: weaving or textile printing machine
  synonyms: [weaving machine, loom, textile printing machine, textile machine, textile machinery]
textile_shredder:
  name: textile shredder
  synonyms: [shredder, tearing machine, textile machine, textile machinery]
light_fan:
  name: light fan
  synonyms: [light-duty fan, small fan, fan, ventilator, exhauster]
large_blower:
  name: large blower
  synonyms: [large fan, mine fan, heavy-duty fan, blower]
centrifugal_fan:
  name: centrifugal fan
  synonyms: [fan, ventilator, exhauster]
industrial_fan:
  name: industrial fan
  synonyms: [fan, ventilator, exhauster]
rotary_blower:
  name: rotary blower
  synonyms: [roots blower, lobe blower, rotary piston blower, blower]
axial_radial_fan:
  name: axial or radial fan
  synonyms: [axial fan, radial fan, fan, ventilator, exhauster]
cooling_tower_fan:
  name: cooling tower fan
  synonyms: [cooling tower, fan, ventilator, exhauster]
sewage_scraper:
  name: sludge scraper
  synonyms: [sewage scraper, sewage rake, clarifier]
spiral_pump:
  name: Archimedes screw pump
  synonyms: [spiral pump, Archimedes screw, worm pump, pump]
thickener:
  name: thickener
  synonyms: [concentrator]
sewage_mixer:
  name: sewage mixer
  synonyms: [wastewater mixer, mixer, blender, mixing machine]
aerator:
  name: aerator
  synonyms: []
machine_tool_shears:
  name: machine-tool shears
  synonyms: [guillotine, sheet metal shears, shears, shearing machine, machine tool]
metal_planer:
  name: metal planer
  synonyms: [metal planing machine, planer, planing machine, machine tool]
bending_machine:
  name: bending machine
  synonyms: [bender, press brake, machine tool]
punching_machine:
  name: punching machine
  synonyms: [punch press, press, eccentric press, mechanical press, power press, machine tool]
plate_straightener:
  name: plate straightener
  synonyms: [straightening machine, straightener, leveller, machine tool]
hammer:
  name: power hammer
  synonyms: [forging hammer, hammer, machine tool]
stamping_press:
  name: stamping press
  synonyms: [stamping machine, press, eccentric press, mechanical press, power press, machine tool]
forging_press:
  name: forging press
  synonyms: [press, eccentric press, mechanical press, power press, machine tool]
passenger_transport:
  name: passenger transport equipment
  synonyms: [passenger transport, passenger lift, passenger elevator, escalator, ski lift, cable car, ropeway, chairlift,
    elevator, lift]
rock_crusher:
  name: rock crusher
  synonyms: [crusher, stone crusher, jaw crusher, cone crusher, impact crusher, hammer crusher]
rolling_mill_drive:
  name: rolling mill drive
  synonyms: [rolling mill, steel mill]
wheel_loader:
  name: wheel loader
  synonyms: [wheeled loader, front loader, loader]
compact_loader:
  name: compact loader
  synonyms: [skid steer, small loader, mini loader, skid steer loader, loader]
hydraulic_excavator:
  name: hydraulic excavator
  synonyms: [mini excavator, digger, backhoe, excavator]
mobile_crane:
  name: mobile crane
  synonyms: [truck crane]
grader:
  name: grader
  synonyms: []
vibratory_roller:
  name: vibratory roller
  synonyms: [vibrating roller, road roller, vibration roller]
forklift:
  name: forklift
  synonyms: [fork lift, lift truck]
concrete_mixer:
  name: concrete mixer
  synonyms: [cement mixer, truck mixer]
concrete_pump:
  name: concrete pump
  synonyms: []
asphalt_paver:
  name: asphalt paver
  synonyms: [paver, asphalt finisher]
concrete_cutter:
  name: concrete cutter
  synonyms: [concrete saw]
road_milling_machine:
  name: road milling machine
  synonyms: [cold planer, road mill, road planer]
screw_pump:
  name: screw pump
  synonyms: [progressive cavity pump, pump, positive displacement pump]
centrifuge:
  name: centrifuge
  synonyms: [decanter]
packaging_machine:
  name: packaging machine
  synonyms: [packing machine]
marine_drive:
  name: marine drive
  synonyms: [ship propulsion, marine propulsion, ship propeller]
wood_chipper:
  name: wood chipper
  synonyms: [chipper, wood shredder]
grinding_machine:
  name: grinding machine
  synonyms: [grinder, machine tool]
milling_machine:
  name: milling machine
  synonyms: [machine tool]
drilling_machine:
  name: drilling machine
  synonyms: [drill press, machine tool]
ball_screw:
  name: ball screw
  synonyms: [ballscrew, lead screw, leadscrew]
toothed_belt_axis:
  name: toothed belt axis
  synonyms: [toothed belt drive, timing belt drive, belt axis]
positioning_drive:
  name: positioning drive
  synonyms: [positioning axis, servo axis, feed axis, CNC axis, linear axis, positioning table, positioning]
spindle:
  name: machine-tool spindle
  synonyms: [spindle, main spindle, milling spindle, grinding spindle, milling machine spindle, grinding machine
      spindle, drilling machine spindle]
servo_gearbox:
  name: servo gearbox
  synonyms: [servo gearhead, servo gear unit]
servo_hydraulic:
  name: servo-hydraulic drive
  synonyms: [servo hydraulic, servohydraulic, servo pump, servo hydraulic pump]
encoder:
  name: encoder
  synonyms: [rotary encoder, resolver, tachogenerator]
