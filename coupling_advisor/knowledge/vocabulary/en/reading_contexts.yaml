# Words that tell what a whole sentence or clause is about. They are written as in reading.yaml, but allow no typo.
contexts:
  starting: start*, restart*, stop*, switch*, cycl*, jog*, inch(ed|ing), on and off, on/off, (turn*|kick*|cut*|com*)
    (on|in), sph, c/h
  settled: (is|are|runs|run|works|work|working|running) (just|) (fine|well|ok|okay|perfectly), no
    (complaints|problem*|trouble|issues), not asking about, (is|are) (closed|settled|sorted|solved), already
    (ordered|arrived|sorted|bought), (thanks|thank you) for (the|sending|your) (quick|fast|delivery|shipment), you
    (sent|supplied|delivered), ignore, leave (that|it) aside
  elsewhere: next (to it|door), across the, neighbouring, neighboring, adjacent, (other|another)
    (unit|line|machine|plant|drive|project), last (time|year|month), elsewhere, (for|on) (another|a different)
  in_passing: out of (action|order|service), in for repair*, clipped, (ran|backed|drove|crashed) (into|over),
    (was|been) (inspected|serviced|sold|scrapped)
  setting: threshold, open*, let* go, give* way, cut* (out|off), kick* (out|in), disconnect*, decoupl*, ratchet*
    (at|above), break* (free|loose), unlatch*, trigger*, actuat*, set, signal*, alarm*, click*, adjustable
  supply: inverter*, vfd, vsd, converter*, transformer*, soft start*, power (pack|unit)*
  running: running, working, operating, rated, nominal, normal*, continuous*, drive torque, transmit*
  immersed: (runs|run|running|sits|works|operates) in, immersed, submerged, bath
  place_after: area, hall, house, room, building, department, shop, bay, yard
  hollow: hollow
  hub: hub, hubs, boss
  diameter: outside, inside, od, id, outer, inner, diameter*, dia, hub, ⌀
  room: room, space
  chatter: office, canteen, van, lorry, my car, invoice*, holiday*, weather, website, web form, lunch, car park, industrial (estate|park), business park, at home, (outside|here) today, today outside
  ordinary_coupling: (normal|ordinary|plain|regular|simple) (flexible|) coupling*
  journey: from, away, drive to
  estate: (industrial|business|trading) (estate|park)
  bought: bought, ordered, purchased, supplied, sold
  on_output: coupling (is|sits|goes|mounted|is mounted|) on the (output|slow|low speed)

# Ordinary words that look like the vocabulary's: one slip away from a word, opening with a stem,
# or like the name of a product or a machine.
ordinary:
  no_typo: alumni, angel*, annular, aptitude, attitude*, baking, banding, beaming, beating, bedding, bedside, been,
    bellow, binding*, blaring, blending, bonding, bracing, breaking, chopper, clipper, contiguous, curries,
    defection, deriv*, diametrically, diver, dives, diving, dries, exiting, expendable, expended, fiction,
    fraction*, hater*, heather, humility, inert, inset, insulting, lager, literal, maternal, moors, nether, pasta,
    paste, pasty, pies, precious, product*, profess, prowess, puller, quantify, ranting, resolution*, revere,
    reverence, reverting, revolver, ruining, sears, seating, section*, seeds, shipping, sipping, sitting, skipping,
    slapping, socks, spanning, sparing, stated, stating, stats, steeper, stoke, stoops, stray, support*,
    swindle, thinker, thorough, though, ticker, tightness, traitor*, transit, transition*, trough, trust, tuning,
    wastage, weighting, winning*
  no_stem: pike*, piker, pylon*, sanit*
  no_name: reminder*, bowen
