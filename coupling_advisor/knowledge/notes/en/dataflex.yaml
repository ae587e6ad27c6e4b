- id: dataflex.16
  family: [dataflex]
  line: c:15471-15473
  title: DATAFLEX 16 torque meter
  text: DATAFLEX 16 measures ranges of 10, 30 and 50 Nm with strain gauges. The signal is passed without
    contact at 24-bit resolution, with an accuracy of 0.1 % of range. Speed is given at 360 pulses
    a revolution.
  keywords: [torque sensor, transducer, measuring principle, how it works]

- id: dataflex.principle
  family: [dataflex]
  line: c:15477-15479
  title: How DATAFLEX measures torque
  text: 'DATAFLEX sizes 22 to 140 measure shaft twist optically, without contact or wear: the light
    passing two slotted discs changes in proportion to torque. The electronics sit in the fixed housing
    and measure at over 15 kHz, fast enough for highly dynamic processes.'
  keywords: [principle, sensor, how it works, optical, technology, bandwidth, light beam, inside, rubs, wearing parts]

- id: dataflex.outputs
  family: [dataflex]
  line: c:15477-15481
  title: DATAFLEX output signals
  text: DATAFLEX sizes 22 to 140 give torque as 0 to 10 V and as 4 to 20 mA. They also measure speed,
    at 60 pulses a revolution.
  keywords: [analogue, voltage, current, speed measurement, rpm as well, what else it measures, besides torque, comes
    out, read, feed a PLC]

- id: dataflex.df2
  family: [dataflex]
  line: c:15801-15809
  title: DF2 connection terminal
  text: The DF2 terminal fits every DATAFLEX and mounts on a DIN rail. It has an adjustable low-pass
    filter and quick zeroing, and gives speed as 5 V or 24 V pulses or as 0 to 10 V. Cables are 2,
    5 or 10 m long.
  keywords: [housing, amplifier, terminal box, cabinet, junction, top-hat rail, clips on]

- id: dataflex.couplings
  family: [dataflex]
  line: c:15500
  title: Couplings for DATAFLEX
  text: KTR recommends RADEX-NC or RADEX-N with DATAFLEX, depending on size, for a compact and stiff
    assembly. ROTEX GS or a torque limiter can also be used.
  keywords: [connect, either side, which coupling, install between]

- id: dataflex.uses
  family: [dataflex]
  line: c:15570-15576
  title: Where DATAFLEX is used
  text: DATAFLEX torque meters measure torque and speed on test benches and in machining and process
    control.
  keywords: [applications, torque meters]

- id: dataflex.supply
  family: [dataflex]
  line: c:15588-15589
  title: DATAFLEX supply and temperature
  text: DATAFLEX needs 24 ± 4 V, draws under 100 mA and works from 0 to 55 °C.
  keywords: [power, voltage, feed, run on, volts]

- id: dataflex.direction
  family: [dataflex]
  line: c:15489-15494
  title: Filtering and direction of rotation with DATAFLEX
  text: The DF2 terminal filters the torque signal at five levels to smooth out peaks, and makes
    separate amplifiers and converters unnecessary. Its speed pulses are TTL or HTL. With DATAFLEX
    16 the sign of the signal shows the direction of rotation.
  keywords: [PLC, pulse output levels]
