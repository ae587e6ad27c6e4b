- id: ktr-stop.overview
  family: [ktr-stop]
  line: c:424-447
  title: What KTR-STOP is and where it is used
  text: 'KTR-STOP brakes stop heavy machines in harsh conditions: offshore, in mining and on cranes.
    Hydraulic power units and the IntelliRamp control, for controlled braking, complete the range.
    Technical data are in a separate brochure, not in this catalogue.'
  keywords: [brake system, applications, control system, IntelliRamp]

- id: ktr-stop.benefits
  family: [ktr-stop]
  line: c:432-439
  title: Advantages of KTR-STOP brakes
  text: KTR-STOP brakes are fully sealed against weather, with built-in dirt wipers, and wear rings
    reduce wear. They are light and compact for their power, use the pads to the full, last longer
    and need less servicing.
  keywords: [benefits, maintenance]
