dialogue:
  terminal: Describe your drive or ask about the catalogue. /new starts afresh, Ctrl-D ends.
  too_long: This message is too long; I read up to {limit} characters. Please send just the part about the drive.
  understood: "Understood: {duty}."
  no_atex: no ATEX zone
  without: "not stated: {fields}"
  greeting: Hello.
  thanks: You are welcome.
  bye: Goodbye.
  language: I will answer in English.
  invite: "Tell me the drive's power and speed (or its torque), the driven machine and the shaft diameters. For example: 15 kW, 1450 rpm, centrifugal pump, shafts 42 and 38 mm."
  anything_else: You can change any value, ask why, or start on a new drive.
  help: |-
    I am a rule-based advisor, not a person. From KTR's 2011 catalogue I select couplings, torque limiters, clamping sets, joints, magnetic couplings, torque meters and hydraulic components. You can:
    - Describe a drive: “15 kW, 1450 rpm, pump, shafts 42 and 38 mm”.
    - Check a product: “Will my ROTEX 38 do?”
    - Question the result: “Why?”, “Why not BoWex?”, “What if it is 90 °C?”
    - Look something up: “Max bore of ROTEX 42”.
    - Correct me: “22 kW, not 15”, “Undo”, “New drive”, or ask for an engineer.
  unchanged: Noted. The choice stays {product}, on the assumptions above.
  still_referred: Noted. The result above stands, and an engineer must confirm it.
  code_misfit: "There is no order code for {product} with these bores:"
  code_resize: Give me the power and the speed, and I will select a size that takes these shafts.
  code_only: "The order code of {product} is {code}. It is not checked against a drive; for that, give me the power and the speed."
  not_an_answer: "I did not understand that, so nothing has changed. Still open: {fields}. A short answer or “I don't know” is enough."
  kept: The duty stays as it was.
  nothing_to_undo: There is nothing to undo.
  change_what: "Nothing has changed yet. What should I change? Name it with its right value, as in “speed 960 rpm”, or say “forget the temperature”, “undo” or “new drive”."
  change_how: "Nothing has changed yet: I still have {values}. Send the right value, or say “remove it”."
  still_needed: "To go on I still need: {fields}."
  back: "Back to your drive. I still need: {fields}."
  stuck: "I cannot select without this: {fields}. The nameplate or the machine's manual usually gives it. Send it when you have it, or an engineer can help you find it."
  competitor: The catalogue has no cross-reference to other makers' parts, and a similar size does not mean the same rating. I select the replacement from the duty; compare its mounting dimensions with the old part.

  selection:
    stays: "The choice stays {product}."
    still_assumed: "Besides the other assumptions above:"
    preliminary: "Preliminary choice: {product}."
    rating: It is rated {rated} Nm; this duty needs {required} Nm.
    order_code: "Order code: {code}"
    to_confirm: to be confirmed by KTR
    warnings: "Please note:"
    assumptions: "I assumed:"
  column: {place: "No.", other: Other options, product: Product, rating: Rated torque, note: Note, order_code: Order code,
    check: Check, required: Required, permitted: Permitted, margin: Margin}

  note:
    told: "You also mention {values}. Shall I put that into the duty?"
    dropped: "I dropped the earlier value ({field}): {cause}"
    unused: "I did not use: {numbers}. If it matters, tell me what it is."
    gearbox: Speed and torque are those at the coupling, behind the {ratio}:1 reduction.
    unsettled: "I left out the value I asked about ({fields})."
    withdrawn: "Removed: {fields}."
    moved:
      ahead: The coupling is now before the gearbox, so the motor's speed and torque count.
      behind: The coupling is now behind the gearbox, so its speed and torque are not the motor's.
      shafts: I kept the shafts; send the diameters if they differ on that side.
      ratio: The gearbox ratio will do too, as in “20:1”.
    swapped: I swapped the shafts.
    vague: "You mention “{text}”, but I have no value for it ({field}), so it is not yet allowed for."
    declined: Without the family you turned down, the choice is no. {place}, {product}.
    undone: Undone.
    restarted: Starting on a new drive.
    another_drive: I take this as a new drive and have dropped the earlier values. “Undo” brings them back.

  doubt:
    reading: I am not sure how to read “{text}”
    choose: Which do you mean?
    confirm: Do you mean {option}?
    invalid: "I cannot use this value ({field}): {cause}"
    gearbox: There is a gearbox or a belt, so this figure ({field}) may be the motor's or the coupling's. I need it at the coupling
    correct: "Please send the right value of whichever is wrong: {fields}."
    bare: What is {text}? Please add the unit or the name, as in “shaft 42 mm” or “15 kW”.
  unusual:
    poles: "{speed} rpm is far above the {synchronous} rpm that the motor's pole count gives, so a figure may be wrong"
    zero: "{speed} rpm is ten times a usual motor speed, {likely} rpm, so there may be a zero too many"
    shear: "{torque} Nm on a {shaft} mm shaft would twist off an ordinary steel shaft, so a figure or a unit may be wrong"
    fast: "{speed} rpm is unusually fast for a drive, so a figure or a unit may be wrong"
    hot: "{temperature} °C is unusually hot for the surroundings, so a figure or a unit may be wrong"
    idle: "{torque} Nm is very little for a {shaft} mm shaft, so a figure or a unit may be wrong"
    shafts: Shafts of {thin} mm and {thick} mm are an unusual pair, so a figure or a unit may be wrong
    speed: "{speed} rpm is unusually fast for a {shaft} mm shaft, so a figure or a unit may be wrong"
    power: "{power} kW is unusual for this drive, so a figure or a unit may be wrong"
    confirm: Is that right? If not, send the correct value.
  zone:
    waiting: I still need the ATEX zone before I name a product. If there is no explosive atmosphere, say “no ATEX”.
    ask: "Which ATEX zone is it: 0, 1 or 2 for gas, or 20, 21 or 22 for dust? The zone decides which products are approved, so I name none until I know it."
    why: In an explosive atmosphere only approved designs and materials may be used, and the zone decides which those are.
    unknown: I will not name a product for an explosive atmosphere without its zone. The site's explosion protection document states it, and its safety officer will know. Send it when you have it, or ask for an engineer.
    check: Before you order, confirm that there is no explosive atmosphere; this result does not hold in one.

  ask_choice: "{field}: {options}?"
  ask_amount: "Please give the {field} in {unit}."
  ask_plain: "Please give the {field}."
  ask:
    power_kw+speed_rpm: What are the drive's power and speed?
    power_kw: What is the drive's power?
    speed_rpm: What is the speed, in rpm?
    torque_nm: What torque must it transmit?
    shaft1_mm+shaft2_mm: What are the two shaft diameters?
    shaft1_mm: What is the diameter of the driving shaft?
    shaft2_mm: What is the diameter of the driven shaft?
    atex_zone: Is it in an explosive atmosphere (ATEX), and if so in which zone?
    application: What machine does it drive?
    driver: What kind of motor or engine drives it?
    temperature_c: What is the highest ambient temperature?
    min_temperature_c: What is the lowest ambient temperature?
    starts_per_hour: How many starts an hour?
    shock: Are the shocks light, medium or heavy?
    shaft_gap_mm: What is the distance between the shaft ends?
    drive_peak_nm: What is the drive's peak torque?
    drive_inertia_kgm2+load_inertia_kgm2: What are the inertias of the drive and of the load?
    motor_frame: What is the motor's IEC frame size, such as 160M?
    component: Which component do you need, such as a bellhousing, damping ring, tank, heater or cooler?
    limiter_kind: On overload, should it slip, ratchet, re-engage in the same position, run free or only signal?
    drive_element: "What does the limiter drive: a second shaft, a flange, a sprocket or a pulley?"
    thread: What is the thread, such as M36?
    medium: Which fluid is it in contact with?
    tank_volume_l: How many litres must the tank hold?
    cooling_power_kw: How much heat must the cooler remove, in kW?
    oil_temperature_c: What is the oil temperature, in °C?
    oil_flow_l_min: What is the oil flow, in l/min?
    heater_power_w: What heating power do you need, in W?
    switch_temperature_c: At what temperature should it switch?
    pump_weight_n: How much does the pump weigh, in N or kg?
    radial_mm: How large is the radial misalignment, in mm?
  ask_for:
    clamping_set: {shaft1_mm: "What is the shaft diameter?"}
    joint: {shaft1_mm: "What is the shaft diameter?", angular_deg: "At what angle does the joint work?"}
    torque_limiter: {shaft1_mm: "What is the diameter of the shaft it sits on?"}

  button:
    no_atex: No ATEX
    zone: Zone {zone}
    agree: "Yes"
    disagree: "No"
    neither: Neither
    same: The same
    unknown: I don't know
    why: Why?
    margin: How much margin is left?
    smaller: Why not a size smaller?
    restart: New drive
    person: Ask an engineer
    free_choice: What would fit instead?
    adopt: Apply this
    keep: Keep it as it was
    take: I'll take this one

  explain:
    duty: "From your duty:"
    checks: "The closest limits of {product}:"
    referred: "An engineer must confirm it:"
    ranking: I rank the families that suit the application first, then standard designs before special ones, then the smallest.
    margin: "{product} has least to spare on this check: {check}, {margin}. The required figures already include the factors."
    tightest: "Its closest limit – {check}"
    place: No. {place} is {product}.
    preliminary: It is preliminary; an engineer must confirm it.
    only: "{product} is the only product I found for this duty."
    listed: "{product} is an option too: it is no. {place} on the list."
    is_first: "{product} is my first choice."
    would_fit: "{product} passes every check."
    smallest: "{product} is the smallest size of its series."
    largest: "{product} is the largest size of its series."
    no_such_place: The list ends at no. {count}.
    replace: Tell me the real value of any of these and I will select again.
    no_assumptions: The result rests on no assumptions.
    nothing_yet: There is no selection to explain yet. Tell me about the drive first.
    doubt: A misread figure could give a product that is too small, so I ask rather than guess.
    asked: The rules need it to size the product, and I will not guess it.
  what_if:
    heading: "With this change ({change}):"
    same: "{product} stays the choice."
    still: "{product} would still do."
    fails: "{product} would no longer do:"
    referred: "{product} would need an engineer's confirmation:"
    lifted: "This obstacle goes: {reason}"
    choice: The choice would be {product}.
    offer: Your duty is unchanged. Shall I apply this?
    which: "Ask again with one of these:"
    which_value: Which value should I try? Give it with its unit, as in “what if it is 90 °C?”
    zone: Ask again with the zone, as in “what if it is zone 1?”

  no_files: I cannot send drawings or other files, but I can pass your request to a person who can.
  failure:
    part: I cannot tell the cause from here; an engineer can look into it. I can select a replacement from your data.
    lead: I cannot tell the cause from here, but I can check whether the coupling suits the duty. Have the alignment and the temperature at the coupling checked too.
    catalogue: "From the catalogue: {text}"
    passes: It passes on paper, so the cause is something the duty does not show, such as misalignment, heat, chemicals or torsional vibration. An engineer should look at it.
    injury: Stop the machine and keep it stopped. This needs an engineer, not an automatic selection.
  handoff:
    lead: This one is for an engineer. Leave your contact details with the support desk, so that one can get back to you.
    duty: "The data so far: {duty}."
    no_duty: It helps to include the power, the speed, the driven machine and the shaft diameters.
