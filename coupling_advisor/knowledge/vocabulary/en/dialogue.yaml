# Phrases that say what a message wants. The vocabularies of all languages apply at once.
# Commas separate phrases, `(a|b|)` offers options, `*` ends a stem and `~` stands for up to seven words.
# `^` is the start of a sentence and `$` its end, padding aside. Case and diacritics do not matter.
padding:
  words: a, an, the, and, but, so, then, well, oh, hm, hmm, ok, okay, please, pls, just, now, hi, hello, hey, also,
    again, one, that, this, it, thanks, sorry, exactly, here, all, very, much, actually, wait, maybe, really, perhaps,
    instead, um, er, btw, lol, anyway
  subjects: it, that, this, i

intents:
  # The form of a sentence
  question: ^(what|what's|which|why|how|where|when|who|is|are|does|do you|do i|do they|did|can|could|will|would|should|may i|isn't),
    ^(for|at|in|up to|to|from|with) (what|which|how), i wonder,
    ^(must|whose|whats|hows|aren't|doesn't|won't|can't|do (we|the|these|those|all|ktr)|has the|has it|any (way|idea|advice|tips)),
    ^(on|by|of|under|above|below|between) (what|which|how),
    ^(wouldn't|shouldn't), ^couldn't (i|we|it|the|a|you)
  describe: tell me, ^explain, ^describe, ^compare, ^list, ^show, ^define, ^give me the, difference between, differences, versus, vs,
    information (on|about), info (on|about), (want|like|need) to know, meaning of,
    ^(advantages|benefits|purpose|uses|applications|features|principle|pros) of, working principle,
    (question|questions) (about|on|regarding), curious
  listing: ^(service|temperature|shock|starting|application) factor* (for|of|at), ^(temperature|torque|speed|bore) (range|limit|limits) (of|for),
    (which|what) ~ (spiders|elements|families|types|designs|materials|sizes|sleeves|models|series|limiters|products),
    (which|what) (couplings|spider|element|material|family), (which|what) (ktr|of your|of the) couplings, ^list, ^(spiders|couplings) (for|that|rated|with),
    largest, biggest, strongest, (max|maximum|permissible|allowable|permitted) ~ of, are there ~ couplings, do you have couplings
  manner: ^why, ^how (do|does|is|are|to|can|should|would|come|often|long), ^where, ^when, ^who, what for$, ^what ~ for$,
    ^what (does|happens|makes|keeps|stops), ^(do|does|must|should) ~ (need|have to), what (data|information|details),
    what do (i|you|we) (have|need) to, purpose of, ^explain, ^describe, difference*,
    (advantages|benefits|purpose|principle) of, (information|info) (on|about), tell me about
  yes_no: ^(is|are|does|do|can|could|may|must|will|would|should|has|have)
  advice: best, suitable, suits, suited, recommended, good for, used, designed, intended, ideal, meant
  wrong: wrong, incorrect, not right, mistake, correct the
  either: or, better
  best: (which|what) (one|of them|of these|) (do|would|should) (you|i) (recommend|choose|pick|take|suggest)$, which (one|) is (best|better|the best)$
  formula: how (do i|to|do you|is|can i) ~ (calculat*|comput*|convert*|work out), formula, (what|which) ~ factor
  request: (is there|do you have|have you got) (a|any) (coupling|limiter|torque limiter|clamping set|joint),
    (i|we) (need|want|require|would like|am after) (a|an|some|new|two|to select|to size|to choose|to order|to connect|to couple|help choosing|help selecting),
    ^need, looking for, ^(select|size|choose|pick|find|recommend|suggest) (a|an|me|the|coupling), help me (to|) (choose|select|pick|size|find),
    (you|please) (recommend|suggest|select|size|choose|pick|propose|find), (what|which) (coupling|size|rotex|bowex|limiter|torque limiter|clamping set|joint),
    (what|which) ~ (do i need|should i use|do we need|should we use|should i choose|for my|for our), coupling for, i'd like a, anything for, something for,
    (do you have|have you got|is there) (something|anything) (to|for),
    (we'd|we would|i would|i'd) like (a|an|some|two), (wanted|required|needed) for,
    (i|we|i'd|we'd|i would|we would) (want|need|like|have) to (measure|monitor|limit|protect|clamp|cool|heat|join),
    (we|i) (require|need|want) (one|1) (coupling|torque limiter|limiter|clamping set|joint|cooler),
    want to buy (a|an|some|one), (get|have) (a|my|our) coupling (sized|selected|chosen),
    can u (size|pick|select|choose|recommend),
    (need|needs|want|require) (a|an) (small|little|big|large|new|cheap|simple|good|suitable|decent|flexible) coupling*,
    (needed|wanted|required) (asap|urgently|today|quickly|by|now),
    (cooler|heater|tank|coupling|limiter|bellhousing|set|joint) (needed|wanted|required)$,
    (which|what) (one|) (should|do) (i|we) (get|take|buy|order|pick|choose)$,
    do you (size|select) (couplings|a coupling)
  purpose: for, with
  for_machine: (what|which) (kind of|type of|) coupling ~ (for|on|suits|suit|fits|fit) (a|an|my|our|this)
  open_request: (something|anything) (for|to), (you|to) (suggest|recommend|propose) for
  foreign: (what|which|select|choose|pick|size|recommend|suggest|need) (a|an|the|) (size|size of|kind of|type of|grade of|) (bearing|bearings|cable|belt|v belt|inverter|vfd|fuse|contactor|hose|valve|motor|pump|gearbox|oil) (for|should|do|to|is best|would),
    ^(what|what's|how much) ~ (rated|nominal|full load|starting|no load) current, ^how many (amps|amperes), ^(what|how
    much) current does, (full load|rated|starting) (amps|current) (for|of)
  check: ^(will|would) ~ (do|work|fit|hold|suffice|cope|survive|last|be ok|be okay|be fine|handle|take|stand),
    (will|would|can|could|does) (it|that|this) (do|work|fit|hold|cope|survive|handle|take|stand|transmit|carry|manage|be ok|be fine),
    ^(is|are) ~ (ok|okay|fine|suitable|right|adequate|good|sufficient), enough,
    (can|could|may) (i|we) (use|keep|run|fit|reuse),
    ^(can|could|does) ~ (handle|take|transmit|carry|cope|stand|withstand|fit|work|run|suit), check, verify, any good,
    (is|would) (that|it|this) (be|) (ok|okay|fine|alright|suitable|do), up to (it|the job), get away with,
    (if|whether) (it|that|this) (can|could|will|would) (do|work|fit|hold|cope|survive|handle|take|stand),
    ^(can|could) (i|we) (put|install|mount), (right|correct) one, acceptable, (do|does) the (job|trick),
    (would|will|might) ~ (work|cope|hold)$,
    ^(can|could|would|will) ~ do (this|that|the) job, would (that|this) one (do|work|fit),
    ^(wouldn't|won't|couldn't|can't) ~ (do|work|suffice), cover* (this|that|it|us)
  own: my, our, mine, (i|we) (have|use|run|got), i've got, we've got, existing, installed
  polite: (can|could|would|will) you, (can|could) we, ^let's
  correction: actually, sorry, i meant, i mean, correction, oops, mistake, instead, make (it|that),
    should have (said|been|mentioned|written), typo, my (bad|error)
  change: change, set, make (it|that), increase, raise, lower, reduce, update, add, switch to
  same_as_before: same ~ as before, (otherwise|rest|everything else) ~ same, same (duty|data|conditions|drive|motor|machine), as before
  more: more, higher, greater, faster, hotter, warmer, bigger, larger, thicker, increase*, raise*, (goes|go) up
  less: less, lower, slower, colder, cooler, smaller, thinner, decrease*, reduce*, drops, (goes|go) down
  by: by
  also: also (have|need|got), another, second, as well
  selecting: (please|you) (select|size|choose|pick), (select|size|choose|pick) (one|them|it|some)$
  drive_named: motor, engine, gearmotor, motor's
  wish: (we'd|we would|i would|i'd) like, (i|we) (need|want|require), do you have (a|an), have you got (a|an)

  # Answers
  agree: ^(yes|yeah|yep|yup|sure|y|ok|okay|correct|right|exactly|fine|good|great|perfect|confirm|confirmed), (that's|that is|it is|it's) (right|correct), go ahead, sounds good, got it
  disagree: ^(no|nope|nah|n|wrong|incorrect), not (really|right|correct), (that's|that is) wrong
  neither: neither, none of (these|them|those), none
  unknown: (i|we|) (don't|do not) know, (i'm|i am|) not sure, no idea, no clue, unknown, not known, dunno, idk,
    (can't|cannot) (say|tell), unsure, (don't|do not) have (it|that|this|them|those), no (data|information),
    haven't measured, (don't|do not) (remember|recall), (can't|cannot) (remember|check|measure|find|read it),
    not (available|measured|specified|given), no (info|details), (will|have to|need to) (check|measure|find out)$, tbc,
    tbd, who knows, beats me, not yet known, (don't|do not) think so$, probably not$, i doubt it,
    (will|i'll|we'll|have to|need to|must|no way to|can't|cannot|yet to) (go and|) (measure|check|find out|look up) (it|them|that|the shafts|) (first|later|yet|tomorrow|)$,
    (don't|do not) have (the|a|any) (drawing*|data*|dimension*|figure*|diameter*|number*), haven't checked,
    (haven't|have not) (got|) (a clue|the foggiest|the faintest), (couldn't|could not) (tell|say),
    how (should|would) i know, no way of knowing, not (yet|) (decided|fixed|defined)
  skip: ^skip, ^pass$, ^next$, (doesn't|does not) matter, ^later$, whatever, don't care, ^any$, no preference,
    you (decide|choose)$, ^(normal|ordinary|standard|usual|average) (conditions|temperature|)$, room temperature$,
    nothing (special|unusual)$, (assume|use) (the|your|a) (default*|usual|typical*|standard),
    (let's|we can|can we) skip (it|that|this|them), assume (something|anything|whatever)
  whether: about,
    if, whether
  same: same, both, identical, equal, likewise
  adopt: (i'll|i will|we'll|we will|let's|i|we) (take|go with|go for|use|choose|pick|prefer), ^(take|use|go with|go for|apply|adopt|accept), do (it|that), ^keep (the|that) change, (i|we) want the,
    (we've|i've|we have|i have) (decided|settled) on,
    make (that|the) change$
  keep: ^keep it$,
    ^(keep|leave) (it|my|the|things|) (as it is|as is|as it was|duty|original|data|unchanged), leave it, never mind,
    (i was|) (just|only) (asking|wondering|checking)$

  # Repair
  undo: undo, ^go back$, ^back$, ^revert, take (that|it) back, scratch that,
    (cancel|ignore|forget) (that|the last change|my last message)$, step back, go back$, go back (a|one) step,
    (put|change|set) (it|that) back, roll back, back to (the previous|what it was|how it was), previous (value*|state),
    (cancel|ignore|forget|revert|reverse|drop|discard|scrap|remove|delete|withdraw|take back|disregard) (that|the|my|this) (last|latest|previous|) (change|edit|step|correction|update|message|entry|input),
    revert, rollback,
    (go|change|switch|set|put) (it|that|things|) back (to|) (how|what|the way|as) (it|they|we|i) (was|were|had),
    (restore|bring back|return to|go back to) (the|my) (previous|earlier|old|last|original) (one|value*|data|state|version|step|figure*),
    (as|like) it was before, (ignore|forget|disregard) what i (just|last) (said|wrote|typed), ^ctrl z,
    didn't mean (that|to change),
    (leave|keep) it (as|how|the way) it was,
    (first|original|earlier|previous|old) (one|figure|value|number|) was (right|correct|fine|ok),
    (cancel|ignore|forget|disregard) (that|this) last (bit|part|one), (cancel|ignore|disregard) that, (forget|ignore) i (said|wrote),
    (return|back|go back) to the original, back to what (we|i) had,
    (restore|bring back) the (previous|earlier|old|original), ^(no|) (no|) as before$
  restart: start (over|again|afresh|from scratch), restart$, ^reset, ^new$,
    (new|another|different|next) (machine|drive|selection|enquiry|inquiry|request|duty),
    ^(new|another|different|next) (case|project|job|application|one$), (forget|clear|delete) (everything|all|it all),
    second (machine|drive), ^(now|next) another,
    (a|the|) (new|another|different|separate) (coupling|pump|fan|conveyor|motor) now, start (a|) (new|fresh),
    begin again, from (scratch|the beginning), clean slate, ^(now|next) (for|) (another|a different|a new|the next),
    different (question|topic|application|job),
    (second|next|separate) (enquiry|inquiry|request|job|application), ^(item|position) (2|3|two|three),
    got another one,
    (do|try|size) (another|the next) one$, ^next (coupling|pump|fan)$, ^(wipe|clear) (that|it|everything)$,
    (wipe|scrap|bin|erase) (it|that|this|) (all|everything|the lot), (do|try|about|on to) something (different|else)$,
    (totally|completely|entirely) different, clean sheet, blank (sheet|page), never mind all (that|this|of that),
    (separate|unrelated|different) (matter|issue|question|thing|one|topic|subject|case|problem),
    ^(separately|unrelated), on (a different|another|a separate) (note|subject), (change of|new) (topic|subject)
  resume: back to (my|the|our), ^continue, ^carry on, ^go on, where were we, show (me|) the (selection|result)
  withdraw: forget, remove, ignore, drop, delete, clear, disregard, withdraw, cancel, scrap, leave out, take out,
    never mind, no longer, (don't|do not) (use|count|consider|include), skip the, strike, get rid of,
    (doesn't|does not) apply, scratch the, omit, unset, take (it|that|them) out, leave (it|that|them) out,
    cross (it|that|them|) (out|off), erase, exclude, discard, ditch, take ~ (off|out)$, leave ~ (off|out)$, lose the,
    got rid of,
    lift (the|that|my|our), waive*
  swap: swap*, other way (round|around), switch the shafts, reversed$, reverse the shafts, mixed (them|) up,
    vice versa, wrong way (round|around), flip,
    (shafts|diameters|them) (are|) (reversed|backwards|switched|interchanged), switch (them|the diameters),
    exchange the shafts, opposite$, back to front, wrong order,
    the other way$, (mixed|muddled) ~ up$, transposed, switch ~ (around|round|over)$, interchanged
  free_choice: (what|which) ~ (instead|would fit|would do|does fit|will fit|would work),
    any (family|type|size|coupling)$, what do you (recommend|suggest)$,
    (find|select|choose|pick) (one|a size|the size) that fits, (right|correct|suitable) size, doesn't have to be,
    any (family|type|size|coupling) (is fine|is ok|will do),
    (size|select|choose|pick) (it|one) (properly|afresh|yourself), in its place
  person: (talk|speak|chat) (to|with) ~ (person|human|engineer|someone|somebody|agent|expert|specialist|people|support|sales),
    real (person|human), ^(human|operator|agent|engineer|person)$, (connect|transfer) me, put me (on|in touch),
    (want|need|get me|ask|contact) (a|an|your) (human|person|engineer|expert|specialist),
    (someone|somebody|engineer) (to|) (call|contact|phone) me,
    (pass|forward|send|hand) ~ to (a|an|your) (person|engineer|human), call me back, escalate, human being, human,
    real (engineer|people), live (agent|person),
    (a|an) (engineer|person|specialist) (to|should|must|could) (look|check|review|confirm|help),
    (hand|put) me (over|through), customer (service|support), call me$,
    (talk|speak|contact|reach|get in touch|put) ~ (department|team|staff|technician|representative|colleague|manager),
    (pass|forward|send|hand|refer|give|show|transfer|route) ~ to ~ (engineer|engineers|specialist|specialists|expert|experts|colleague|colleagues|human|someone|somebody|support|staff|team),
    (talk|speak|chat|discuss) ~ (engineers|specialists|experts|advisor|adviser|consultant|salesperson|rep|operator|anyone),
    (have|let|can|could) ~ (engineer|engineers|someone|somebody|specialist|expert) (to|) (look|check|review|call|confirm|contact|ring|email|get back|take over),
    (one of your|an actual|a live|a proper) (engineer*|people|person|specialist*|expert*),
    (want|need|like|prefer|get me|rather have) (a|an|your|some) (real|actual|live|application|sales|technical|) (human|person|engineer|expert|specialist|technician|agent|representative),
    (give me a|request a|want a|like a) (call|callback|ring), callback, (ring|phone|email|contact) me,
    (someone|somebody) (from|at) (ktr|your|sales|support),
    ^(support|representative|specialist|expert|technical support|tech support)$,
    (anyone|anybody|someone|somebody) (there|real)$, not (a|the) (bot|robot|machine)$, (open|raise|create) a ticket,
    (discuss|go through|go over|deal|check|talk|speak) ~ with (a|an|some) (person|human|engineer|specialist|expert|technician),
    (talking|speaking) (to|with) ~ (person|human|engineer*|someone|somebody|specialist*|expert*),
    (discuss|go through|go over) ~ with (someone|somebody),
    who (can|do|should) (i|we) (phone|call|ring|contact|email|talk to|speak to), in touch with (ktr|you|sales),
    (your|a|the) (phone|telephone|contact) number, (ring|call) you,
    (talk|speak|put me through|connect me) (to|with) ~ (supervisor|boss|director|head of|owner|in charge),
    (want|get me|demand) (a|the|your) (manager|supervisor),
    (tired|sick) of (this|the|talking to a) (bot|robot|machine),
    get me (someone|somebody), (someone|somebody) who (knows|can help|understands),
    (number|email|address) (of|for) (your|an|a) (sales|engineer|support|office|rep),
    (with|to|by|past) (your|a ktr|ktr's) (own|sales|application*|technical|) (engineer|specialist|expert|technician|people|team)$,
    (someone|somebody|anyone) (i|we) (can|could) (run|talk|speak|ask|call|discuss|check),
    (could|can|would) (a|an|your) ~ (engineer|specialist|expert) (give|go|take|cast|run|double),
    (send|pass|forward) (it|this|that) (on|) to sales

  # Questions about the result
  why: are you (sure|certain), ^really$, ^why$,
    ^why (this|that|so|is that|is it|these) (coupling|size|choice|product|type|big|large|)$, ^how come$,
    ^explain (it|why|that|this|the choice|your choice|the result|the selection|)$,
    (why|how) did you (choose|pick|select|get|arrive|calculate|recommend|decide|work),
    why (do|would) you (recommend|suggest), (show|explain) ~ (calculation*|working*|reasoning|work|maths|math),
    how was (it|this|that) (calculated|selected|chosen), justify, what decided, why (does|did) nothing,
    why (is there|) nothing, why (an|the) engineer, why so (big|large), (what's|what is) the reason*,
    on what (basis|grounds), (walk|talk) me through, where does (that|this|it) come from, why did you,
    what makes (it|this|that),
    what made you (pick|choose|select|recommend|go for|go with), (what's|what is) (that|this|it|the choice) based on,
    how come (this|that|it's|so), why (did you|) go (for|with),
    (reason|reasons|rationale) (for|behind) (this|that|the|your) (choice|size|selection|pick|)$, your reasoning,
    justif*, (how|why) you (got|chose|picked|arrived|came|selected), what led (you|to), back (that|it|this) up,
    convince me, how (it|this|that) was (worked out|calculated|sized|chosen|selected), how do you know,
    (come|came) up with, so good about,
    what (drove|determined|governs|governed), limiting factor, (critical|deciding|governing) (check|one|limit),
    how (confident|sure|certain), 
    (service|safety) factor (included|allowed for|applied),
    (why|how come) (did|has|does|is|) (the|your|) (type|size|choice|selection|result|design|coupling|family|recommendation|answer|it|that) (change|changed|different|go up|gone up|go down|jump|jumped|grow|grown) (now|)$,
    what made (the|it|you) (size|type|choice|) (change|go up|go down|jump|switch)$,
    why (the|a) (change|switch|jump|different one)$,
    why (did|have) you (settle*|land*|opt*), what did you go (by|on),
    (how|why) is (it|this|that) better than the (others|rest)$
  why_word: ^why
  why_not: why (not|no), why (can't|cannot|won't|wouldn't|doesn't|isn't|didn't|don't|couldn't), what's wrong with, what is wrong with, why (was|is) ~ (rejected|excluded|out|not), why (did|do|does|can) ~ not
  rather: why ~ (and not|rather than|instead of|over)
  why_asked: why (do|would) you (need|ask|want), why are you asking, (why|how) does (it|that|this) matter, does (it|that) matter, what for$, why is (it|that) (needed|important)
  smaller: too (big|large), oversized, overkill,
    smaller, size down, downsize,
    (drop|go|step|come|move) down (a|one) size, drop a size, size (lower|below|less|under), (lower|previous) size,
    more compact, bulky, (a bit|rather|quite|very|awfully|pretty|seems|looks) (big|large|huge),
    (such a|that|this|so) (big|large|huge|massive), one (down|below), over (sized|specified|specced|engineered),
    downsiz*,
    (really|the) smallest (that|one|possible|size that), (lighter|cheaper) size
  larger: bigger, larger, size up, next size,
    (step|go) up a size, size (higher|above), upsiz*
  what_if: what if, ^if, suppose, supposing, what (happens|would happen|changes|would change) (if|at|when|with), (would|does|will) ~ change (if|at|with), hypothetically, ^(would|will) ~ if,
    ^(let's|) say (we|i|it|the), would (that|it|this) change (anything|things|the), would anything change, assuming,
    imagine
  supposing: if, when, in case, in the event
  follow_on: ^and, (what|how) about, ^(at|with|in|for)
  margin: margin*, reserve, headroom, utili*, safety factor (is left|do i have|left), how (close|safe), how tight (is|are we|)$,
    how much (room|spare), spare capacity, to spare, (how much|what) (safety|leeway|slack|buffer), on the (limit|edge),
    borderline, (near|close to) (the|its) limit*,
    how (heavily|hard|much|highly) is it (loaded|working|stressed), too (weak|tight|marginal), room for error,
    how much (more|extra) (can|could) it,
    in hand, cushion (do|does|is|have|left|on|there), (much|any|enough|some) (cushion|overhead|leeway|slack), leeway,
    room to (grow|spare), (percent*|much|share) of (its|the) (capacity|rating), only just, comfortabl*,
    cutting it (fine|close), how far (from|below|under|off) the (max*|limit*|rating),
    safety factor ~ (give|gives|get|have|left|achieved), (actual|resulting|effective) (safety|service) factor,
    how hard is it, capacity (is|) (left|remaining|used), marginal,
    (how near|near|close to) the edge, how much ~ (increase|add|raise|go up), left over, how much more,
    on the safe side, too small$,
    under (loaded|used|utilised|utilized), underload*, underused, over (specified|dimensioned) by,
    how (much|far) (is it|) (oversized|overrated), (looks|seems) (a bit|rather|too|) (small|tiny|weak)
  assumptions: assum*,
    for granted, defaults, default (values|figures), you guess*, you (fill|filled) in, presum*
  alternatives: alternative*, other (option*|choice*|candidate*|coupling*), what else, anything else, something else,
    ^options$, why ~ not (first|the first|on top|number 1),
    only (choice|option|one), (full|whole|complete) list,
    (other|more) (types|candidates|options|choices|suggestions|possibilities), (my|the) options, any others,
    second best, runner up,
    (anything|something) simpler$
  order_code: (order|ordering|part|article) (code|number|designation), how (do i|to|can i) order, what (do i|should i|to) order,
    (full|complete|exact) designation, (write|put) ~ (po|purchase order|requisition),
    ask (the|my|our|a) (dealer|distributor|supplier) for, how (do|can|should) (i|we) order,
    (i'll|we'll|i will|we will|let's) order (it|that|this|one)$, ^order (it|that|this)$,
    how (do i|do we|to|can i) place (an|the) order
  recap: recap, summary, summari*, what (do you have|have you got|do you know|have i told you|did i say|did you understand), current (duty|data),
    (repeat|resend) the (result|answer|selection), what was the (result|answer), remind me (which|what),
    sum (it|that|) up,
    (what|which) (shafts|power|speed|torque|temperature|figures|data|values) did (i|we) (give|say|tell|enter|send)

  # Trouble
  part: spider*, coupling*, element, insert, sleeve, hub, hubs, ring, star, elastomer, rubber, buffers, teeth, jaws, claws, discs, laminae, bellows, limiter, joint
  complaint: keeps, keep, kept, so (fast|quickly|soon|often), again, already, all the time, constantly,
    every (few|couple|week|month|day|year), after (only|just|a few|a week|a month|two|three),
    doing wrong, this (year|month)
  injury: injur*, hurt, accident, caught fire, exploded
  replace: replac*, equivalent*, substitut*, interchang*, alternative, instead of, cross reference, swap, counterpart, analog*, matches, corresponds,
    (anything|something) (like|similar), similar to, (can|could|should) (i|we) use for,
    (move|moving|get|getting) away from, cross, (switch|change|changing|switching|convert*) (over|) from,
    (a|the) ktr one, one of yours, in place of
  competitor: lovejoy, flender, n eupex, eupex, rupex, arpex, bipex, zapex, rexnord, falk, steelflex, wrapflex, fenner, fenaflex, hrc, centaflex, centa, vulkan,
    mayr, roba, ringfeder, tollok, tsubaki, renold, sure flex, sureflex, tb woods, dodge, raptor, para flex, john crane, metastream, ruland, huco, gerwah, sit trasco, trasco,
    stromag, periflex, reich, kop flex, ringspann, voith, jaure, samiflex, magnaloy, miki pulley, rathi, bibby, comintec, omega coupling,
    bikon, stieber, elpex, centamax, tschan, nor mex, chiaravalli, hadeflex, desch
  not_a_coupling: (flender|dodge|falk|voith|renold|fenner|rexnord|tsubaki) (gear*|reducer|motor|conveyor|chain|belt|bearing*|turbine)

  # Small talk
  greeting: ^(hi|hello|hey|hiya|greetings), good (morning|afternoon|evening|day), how are you, ^hi there,
    ^(howdy|g'day|gday|yo|heya|hullo|morning|afternoon|evening), ^dear (sir*|madam|team|all),
    (anyone|anybody|someone) (there|here|home|around)$, are you there$
  thanks: thanks, thank you, thx, cheers, thanks a lot, appreciated,
    (thanks|thank you) (so much|very much|) for (your|the|all the) (help|time|advice|info|information|support),
    (that|this) (helps|helped) (a lot|), (very|most|really|been) helpful, many thanks,
    (i'll|i will|we'll|we will) (think about it|get back to you|be in touch), let me think,
    ^ta, thanx, thankyou, much obliged, ty$, tks
  bye: bye, goodbye, see you, that's (all|it), that is all,
    have a (nice|good|great|lovely) (day|weekend|one|evening|week), no (more|further|other) questions, take care,
    all the best, nothing (else|more|further)$,
    ^(kind|best|) regards
  help: ^help$, what can you do, (who|what) are you, how (does this|do you) work, how do i use (this|you), can you help (me|)$, are you a (bot|robot|human|person), i need help$,
    (are you|is this|am i talking to) (a|an) (bot|robot|machine|ai|chatbot) (or a human|or a person|or human|or a real person|)$
  not_asking: ^(should|would|will|could|can|must|may) (be|have|say),
    ^(can't|cannot|won't) (get|see|reach|find|tell|say|measure|check|read|remember|access), ^do it,
    ^will (send|check|measure|get|let), ^what i (meant|mean), ^when i (said|wrote),
    ^(all|what) (i|we) (can|could|have|know),
    ^(should|would|will|must|can) (only|) (slip|trip|release|disengage|run|handle|take|carry|fit|hold|work|stand|transmit|sit|go|need|reach|cope|turn|switch|cut|not|never),
    ^when (it|they|we|the|this|that|a|there)
  grievance: (want|wish|like|going|need|have) to (complain|claim),
    (make|making|file|filing|lodge|lodging|raise|raising|submit|submitting|register|open) (a|an) (formal|official|warranty|) (complaint|claim),
    (is|here's|have|got) a (formal|official|) complaint, (formal|official) complaint, ^complaint,
    (want|demand|expect) (a refund|my money back|our money back|compensation),
    (this|that) is (unacceptable|a disgrace|outrageous),
    (i|we) (am|are|) (very|extremely|really|) (unhappy|dissatisfied|disappointed) with (your|the service),
    legal action, (i'm|we're|i am|we are) complaining,
    (who|where) (do|can|should) (i|we) complain

# Everyday words that mean something only beside a field or a figure. Elsewhere they count as unknown words.
hints:
  amend: (can|could|may) (i|we) (have|get|order|add|go for|go with|switch to),
    (can|could) (it|that|they|you do it) (be|come|have|with), (has|have|needs|need|got) to (be|have),
    (must|should) (be|have), (i|we|i'd|we'd|i would|we would) (want|need|like|prefer|rather have),
    is it possible to (have|get), preferably, ideally,
    ^(both|) (shaft|shafts|both|they) (has|have|is|are), ^it (is|runs|sits|stands|works), ^it's
  moving_on: ^(now|next) (for|to|on to|a|an|up), ^next, (one|1) more, another one, moving on, on to the,
    (second|next) (one|item|position)
  back_to: back to, return to, revert to, (stay|stick) (with|at)
  needless: (not|isn't|aren't|is not|are not) (needed|required|necessary|relevant|important|wanted|applicable|an issue|a concern|a requirement),
    (don't|do not|won't|will not) (need|want|require), no need (for|of|), unnecessary, irrelevant,
    (doesn't|don't|does not|do not) (matter|have to be|need to be), needn't be, (can|) do without, without, ^no,
    there (is|are) no, there's no,
    (don't|do not) (worry|bother) (about|with), (has|have) gone, (is|was|been) (dropped|lifted|waived|cancelled),
    falls away, no longer (applies|needed|required), (so|therefore|hence|which means) no,
    off the table, dropped the, (is|are) (cancelled|history), any ~ (is fine|will do|is ok),
    (not|aren't|isn't|won't be) (fitting|using|having|installing)
  ordering: (write|put|state|specify|designate) ~ (on|in) (an|the|my|our) (order|purchase order), designation,
    ^(let's|we'll|i'll|) order (it|that|this|)$,
    (what|what's) (is|comes|happens|) (next|now)$, (what's|what is|what are) the next step*,
    (need|want|take|order) ~ (pieces|pcs|units)$,
    (need|want) (2|3|4|5|6|8|10|12|two|three|four|five|six|ten) of (them|these|those)$
  decoding: mean, means, meaning, decode, decipher, explain, stand for, read
  measure: torque, weight, mass, speed, bore, dimensions, length, diameter, rating, stiffness, inertia, misalignment,
    data, datasheet, specs, specification*, hardness,
    tkn, tkmax, od, heavy, weigh, weighs, wide, long
  hedge: after all, anymore, any more, in the end, in fact, turns out, we, i, is, are, for, us, needed, required,
    here, there, the, on the, we're, i'm
  found: found, measured, checked, looked, got (it|them), turns out, turned out, nameplate, plate, (it|they) (is|are),
    it's, they're, says, reads, i have, just in, finally,
    came back, shows, according to, datasheet, data sheet, drawing, label, tag
  both: both, each, either side, the two
  denial: not, instead of, rather than
  requirement: requirement*, condition, bit, part, thing
  redo: redo, rerun, re run, recalculat*, resize, reselect, run it, do it, calculate, work it out, update
  misread: misread, mistyped, (i|did i) (wrote|write|said|say|typed|put|gave), wrong (tag|plate|label|line)
  roughly: or so, give or take, roughly, approx*, ish, i (think|believe|guess|reckon), mate, now, by the looks,
    as far as, apparently
  unavailable: not, no, can't, cannot, don't, haven't, couldn't, won't, unable, later, tomorrow, waiting,
    (have|need) to (go and|) (measure|check|ask|look), next week
  puzzled: understand, follow, mean, helpful, asked, question
  choosing: choos*, chose*, choice, pick, picked, picking, select*, sizing, (to|me|you|please) size, size (it|one),
    recommend*, suggest*, offer*, propos*
  setting: room, shed, hall, space is tight, fit, fits, fitted, put, install, use, reuse, go, job, workshop, shelf,
    stores, stock, spare, size,
    at the moment,
    drive, plant, site, application
  which: ^(what|what's|which), (then|so|ok|okay) (what|which), one that
  tentative: might, may (reach|get|go|rise|be|need|have|change|upgrade), could (reach|get|go|rise), perhaps,
    possibly, in (the|) future, one day, next year, later on, thinking (of|about), considering, were to
  trying_out: just to see, out of (interest|curiosity), just curious, for (comparison|argument's sake), in theory,
    theoretically,
    (don't|do not) change anything, without changing
  affecting: affect*, chang*, matter, difference, problem, issue, hit, reach*, run, running, last, survive
  possible: any chance, possible, (can|could) (i|we) (get|have), option of, an option
  weighing: against, consider*, ruled out, rule out, better, worse, prefer*, how come, any reason, expected,
    excluded, rejected, overlook*
  refusing: (won't|will not|doesn't|does not|don't|do not|can't|cannot) (accept|allow|want|like|have|use), is out,
    avoid, banned, not (allowed|acceptable|wanted), other than, except, apart from, dislike*, hate*, fed up, sick of,
    no good
  defining: ^(what|what's) (is|are|) (a|an|) (rotex|bowex|poly*|gearex|radex|revolex|toolflex|rigiflex)
  reasoning: why, how come, reason*, rationale, logic, thinking behind, because$, basis, grounds, argument*,
    explanation, calculation*
  taking: order, ordering, (i|we) like, suits (us|me), it is$, put (me|us) down, (i|we) (have|get) the,
    (i'll|we'll) have, settle*, decided, stick with
  finished: sorted, done, finished, clear, settled, so much for
  staff: engineer, engineers, expert*, specialist*, person, human, sales, salesman, rep, representative, staff,
    consultant, technician,
    someone, somebody
  contact: get in touch, visit, opinion, sign* off, if ~ checked, call, ring, phone, contact, speak, talk, please$,
    approve,
    take over, email me, write to me
  praise: brilliant, perfect, great, excellent, lovely, awesome, beauty, wonderful, fantastic, spot on, do nicely,
    makes sense, understood, noted, all clear,
    cool, nice, very good, sweet, grand,
    will (measure|check) and (come|get) back
  article: coupling, couplings, coupler
  helping: (you|please) (help|advise|assist), help (me|us|with|needed|choosing|selecting|sizing),
    (need|want|like|use|after) (some|a bit of|your|) (help|advice|guidance|assistance|a hand), not sure (which|what),
    (don't|do not) know (which|what), (help|advice) (wanted|required),
    (you|) assist, (advise|suggest|recommend) (a|an) suitable
  needed_data: (what|which) ~ (do|would|will) you (need|require|want),
    what (should|do|must) (i|we) (need to|have to|) (measure|tell you|give you|send you),
    where (do|should|shall) (i|we) (start|begin),
    what (data|information|details|info|figures) (should|do|must|shall) (i|we) (need to|have to|) (send|give|provide)$,
    what (data|information|details|info|figures) (is|are) (still|) (needed|required)$
  offering: do you (have|sell|stock|supply|do|offer) (a|an|any|some|), have you (got|) (a|an|any|some),
    (can|could) (i|we) (get|have|buy) (a|an|some), got (a|an|any)
  not_understood: (i|) (don't|do not) (understand|follow), no idea what you mean,
    not sure what you mean, what do you mean$
  verdict: any chance, what do you (think|say|reckon), your (view|opinion), instead, first, on top, an option,
    alternative, up to it, as well, ok, okay, good, problem, all right, cheap*, insist*, supplier, customer, boss,
    lying, old line,
    standardi*, strong enough, wants, a bit
  altering: chang*, turned, machined, remachined, new
  deciding: determined, decided, base it, based on, criteri*, (your|this|that|the) (recommendation|choice|selection)
  adding: forgot*, left out, fyi, (check|look) again, recheck, note that, i should add
  joining: (something|need|want|have|like) to (join|connect|couple) (a|an|the|my|our|two) ~ (to|with|and|shafts)
  recurring: (lasts|last|lasting|goes|go|going|changing|replacing|replace) ~ every ~ (weeks|months|days)
  amount: how (much|many), up to (what|which), at (what|which)
  more_or_less: more or less
  second_thought: wait, rather, or rather, scratch that, hang on, whoops
  appointment: back (at|in|by|after|around|on), see you, (give|gimme) (me|us), ^wait, hold on,
    (call|ring|phone) (me|us|you), leav* (at|in),
    (meeting|lunch|break|shift|tomorrow|today|monday|tuesday|wednesday|thursday|friday) (at|in|by|after|until|till|ends|starts),
    (here|there|away|out|off|open) (until|till), brb, hang on, let me (go and|just|) (measure|check|look|ask|see),
    (one|just a) (sec|second|moment|minute)
  quoting: say, says, said, told
  telling: marked, classified, classed, rated, listed, probably, definitely, should be,
    must be, make it, use, take, assume, go with, in, as, area, gas, dust, inside, outside
  asserting: (that|this|it|those|these|they|power|torque|temperature|shafts|figure|figures|plate) (is|was|are|were),
    that's, it's, they're, i meant, was in, were in, is in, are in, was, were
  displaying: show, give, answer, reply, convert, display, want, prefer, use, please, result*
  regretting: (got|had|have) (it|that|this|them|something) wrong, (i|we) (was|were) wrong, (my|a) (mistake|error|bad),
    messed up, mixed up, muddled, nonsense, rubbish, (isn't|is not|wasn't|aren't|not) (right|correct|true|accurate),
    wrong, incorrect, correction, typo, after all, (old|other|previous) (motor|figure*|data*|drawing|plate),
    (for|from|to) (another|a different|the other),
    (isn't|not|don't|doesn't) ~ (that|so|as) (hot|cold|warm|often|fast|big|much|high|many), out of date, outdated,
    changed my mind, take ~ out of, room temperature ~ (actually|really), (actually|really) ~ room temperature,
    belay that, never mind (all|everything), (data|figures|numbers|specs) (has|have|) changed
  preferring: better, rather, prefer*, make it, go (for|with), let's, instead
  counting: times, of them
  at_the_coupling: guard, dust, crumbs, powder, (on|at) (start*|stop*), between the (motor|engine)
  confirming: (is|was|are|were) (right|correct|fine|ok|good), nothing wrong, not wrong
  differing: different, differs, changed, swapped, replaced, (is|are|was) off, can't be, cannot be, not, isn't,
    aren't, wasn't, got rid
  replacing: (swapped|replaced|changed|upgraded) (for|with|by|to), (go|bump it|take it) (up|down) to,
    (swap*|replac*|chang*|upgrad*) the (motor|engine) (for|with|by|to)
  power_pack: (oil|hydraulic|) (tank|reservoir), (hydraulic|power) (unit|pack), hydraulic oil, hydraulics
  cheaper: cheap*
  lifting: (is|are) off, lifted, no (longer|more), any, unlimited, unrestricted,
    (no|not a|not an|isn't a|isn't an) (problem|issue|limit*|restriction|constraint|object|concern),
    not (limited|restricted|tight), (doesn't|does not) matter, gone, goes away, plenty of, enough (room|space),
    whatever, lift, forget, ignore, drop, remove, never mind
  envelope: space, room, od, envelope, (the|any|outer|outside) diameter,
    (diameter|size) (limit*|restriction|constraint), any size
  prompting: any (ideas|idea|suggestions|thoughts|advice|recommendation*)$,
    what (do|would|can) you (reckon|think|say|use|suggest|recommend|advise|fit|pick|offer|propose|go for)$,
    what you'd (use|suggest|recommend|fit|pick)$, (got|have) (anything|something|one)$,
    what (are|would be) (the|my|our) options$, where (do|should|shall) (i|we) (start|begin)$, can you help (me|us|)$,
    what (have you got|do you have)$, what (should|do) (i|we) (get|buy|order|use|need)$,
    what (would|will) (fit|suit|do|work)$, (what|which) ~ (do|would|can) you (recommend|suggest|advise|propose)$,
    which (one|) (fits|suits|would fit|would suit)$, ^what (can|could|should|do) (i|we) use to,
    any (idea|ideas) what to (sell|give|offer|use|fit|order|get|buy), (sort|fix|set) (me|us) (out|up) with
  linking: connect*, join, joining, couple, link, (goes|go|put|fits) between, hook up, mate them
  high_speed: spindle*, turb*, test*, dyno*, centrifuge*, separator*, grind*, rout*, milling, machining, cnc,
    flywheel, high speed, expander, supercharger, servo*
  showing: (show|give) ~ (instead|for it|for this|for that|version|option|variant), (show|give) (me|us) (a|an|one),
    (same|it|that|this) (with|in|as|using) (a|an|)
  its_shaft: its (shaft|bore)
  insisting: (don't|do not|can't|cannot|never) (forget|ignore|drop|remove|lift),
    (isn't|not|don't have|haven't|no) (any|enough|plenty|more) (more|) (room|space), any (bigger|larger),
    no longer (any|enough), still, stays, remains, shaft, shafts,
    no more (room|space), no (room|space)
  slip: typo, (extra|additional) (zero|0|nought|digit), (zero|nought|digit) too many, too many zeros, mistyped,
    good catch,
    (lost|dropped|missed|forgot|missing|left out|left off) (a|the) (zero|nought|decimal|point|comma)
  no_slip: (no|not a|isn't a) (typo|mistake|error), nothing wrong, not wrong
  retargeting: (raise*|lower*|increase*|reduce*|up|down|bump*|drop*|put|set) ~ to
  pointing: it, one
  negating: isn't, doesn't, won't, never
  nearby: by, near, next to, beside, alongside, close to, under, underneath, below, beneath, above, behind, opposite,
    from, nearby, next door
  gearbox: gearbox, gear box, reducer, gear unit
  becoming: (is|are|was|be|been|has|have),
    (grown|gone|come|comes|came|went|shrunk|dropped|risen|increased|reduced|changed|moved) (up|down|out|) (to|at|as|),
    more like, closer to, nearer, only, to
  which_one: (what|which) (size|size of|type of|kind of|ktr|of your|of the|of your ktr)
  sitting: it's, is, sits, sit, sitting, goes, go, going, comes, be, will, should, must, to, mounted, fitted, located,
    installed, placed, put, move, moved, moving, directly, right, decided, have, has, want
  your_working: (did|have) you (use|used|take|taken|apply|applied|calculate*|work out|get|allow*|include*|size),
    you (used|took|applied|calculated|came to), (is|was) (that|this|it) (with|including), does (that|this|it) include
  among: of (these|them|those), (the|) (first|top) (two|three), (1|one) and (2|two), between (these|them|the options),
    (these|the) options
  pair: two, 1 and 2
  speaker: ^(i|we|i'm|we're|i've|we've|it's|there|there's|they|they've|he|she)
  same_as: same as (on|) the motor
  wanting: looking for, after (a|an|some), ^need, (want|like|need) to (fit|add|install|buy|order|mount),
    quote (us|me|) (for|), is there (a|an), do you make, you (size|select|pick|recommend|suggest|quote)
  putting: what (would|do|should|can) (you|i|we) (put|fit|use|sell|offer), (walk|talk) me through,
    what goes (on|between)
  tendering: tender, requisition, rfq, enquiry
  and: and, but
  shaft_word: shaft*, end, side, bore*, dia*, journal
  serving: do you (size|select)
  document: drawing, drawings, datasheet*, data sheet*, spec sheet*, pdf, brochure*, leaflet*, picture*, photo,
    photos, sketch, dwg, dxf, (step|stp|cad) (file*|model*), 3d model*, (link to|copy of) (the|your) catalog*
  sending: (you|please) (send|email|mail|share|provide|attach), ^(send|email|mail),
    (do you have|have you got|is there|are there), ^got, (can|could|may) (i|we) (get|have|see|download|find),
    (i|we) (need|want|would like), (i'd|we'd) like, ^need, show me
  anyone: (can|could|would) (someone|somebody|anyone|anybody) (please|kindly|just|) (confirm|check|verify|tell|clarify|explain|advise|look up)
  following: i see, (i|) (understand|understood), got it, (that|) makes sense, fair enough, (that's|) clear, ^sure$,
    of course
  affirming: yeah, yep, yes
  surely: really, definitely, for sure, actually, for certain
  staying: keep (it at|the|), (leave|keep) it at, let's, (i|we) (will|) (keep|stay), (i'll|we'll)
  own_file: nameplate, rating plate, (i|we) (can|could|will|) (send|attach|upload), (send|sending) you

symptoms:
  heat: melt*, molten, overheat*, burnt, burned, burning, (gets|getting|runs|running) (very|too|) hot, smok*
  wear: wears, wearing, worn, wore, shred*, crumbl*, disintegrat*, (keeps|keep|kept) (failing|dying|going), failed,
    fails, failing, destroyed, chewed, eaten, falls apart, lasts only, only lasts, eating, eats, chews, chewing,
    gave (up|out), given up, (doesn't|don't|does not) last, falling apart, fell apart, disintegrates, perish*,
    turned to (dust|powder), in (bits|pieces), (is|are) (shot|gone|knackered), blew, blown, packed up,
    (has|have|just) (died|gone|carked|had it), died, carked, (turns|turned) to (mush|jelly|goo),
    (third|fourth|fifth|3rd|4th) (spider|coupling|element|insert) (this|in),
    (go|going|gone|went) through (a|one|two|three|) (spider*|coupling*|insert*|element*),
    let go (last|yesterday|this|again|on),
    (dust|crumbs|powder|shavings|debris|bits) ~ (under|inside|beneath|below|in|from) the (coupling|) guard
  fracture: broke, broken, breaks, breaking, cracked, cracks, cracking, sheared, snapped, shattered, torn, stripped,
    did ~ (break|crack|snap|fail),
    has split, a crack, (into|in) (two|three|several) pieces
  noise: rattl*, noisy, knock*, squeak*, vibrates, vibrating$, clunk*, (makes|making) (a|) noise

places:
  1: first (one|option|candidate|choice), the first$, ^first$, (option|number|no|candidate) 1$, former,
    (number|option) one, the first (in|on|from|of) (the list|them|those|these), top one
  2: second (one|option|candidate|choice), the second$, ^second$, (option|number|candidate) 2, 2nd, latter,
    (number|option) two, the second (in|on|from|of) (the list|your list|them|those|these),
    the second (suits|is|looks|sounds|will|would|please), (for|take|with|about) no 2,
    (of|does|is|can|with) the second (weigh|have|take|run|cost|do|handle)
  3: third (one|option|candidate|choice), the third$, ^third$, (option|number|candidate) 3, 3rd,
    (number|option) three, the third (in|on|from|of) (the list|your list|them|those|these),
    the third (suits|is|looks|sounds|will|would|please), (for|take|with|about) no 3
  4: fourth (one|option|candidate|choice), the fourth$, ^fourth$, (option|number|candidate) 4, 4th
  5: fifth (one|option|candidate|choice), the fifth$, ^fifth$, (option|number|candidate) 5, 5th
  last: last (one|option|candidate)

languages:
  en: in english, (speak|use|switch to|change to) english, ^english$, (to|into) english, english please
  pl: in polish, (speak|use|switch to|change to) polish, ^polish$, (to|into) polish, polish please
  ru: in russian, (speak|use|switch to|change to) russian, ^russian$, (to|into) russian, russian please

# Words for Duty fields, as in "forget the temperature". A field's label names it too.
topics:
  power_kw: power,
    (as|more|less) powerful
  speed_rpm: speed, rpm, faster, slower, as fast
  torque_nm: torque, load
  drive_peak_nm+load_peak_nm: peak, peaks, peak torque
  drive_inertia_kgm2+load_inertia_kgm2: inertia*
  temperature_c+min_temperature_c: temperature*, temp,
    the heat$, how (hot|cold|warm), (that|so|as) (hot|cold|warm), hotter, warmer, colder
  atex_zone: atex, zone, ex,
    declassified, hazardous area, classification
  shaft1_mm+shaft2_mm: shaft, shafts, bores, diameters
  shaft1_mm: (motor|driving|drive|first) (shaft|side), driving, ^motor$,
    motor end
  shaft2_mm: (driven|pump|machine|second|load|other) (shaft|side), driven, ^(pump|machine)$,
    (fan|compressor|mixer|conveyor|gearbox|blower|crusher) (shaft|side),
    (pump|fan|machine|driven|load) end
  shaft_gap_mm: gap, spacer, dbse, shaft gap,
    close coupled, distance between, (that|this) distance
  radial_mm+angular_deg+axial_mm: misalignment*
  application: application, driven machine
  starts_per_hour: starts, start ~ often
  shock: shock*
  backlash_free: backlash, backlash free, zero backlash
  brake: brake*, drum, brake (drum|disc|disk)
  hub_material: material,
    (steel|aluminium|aluminum|stainless|cast iron) (hubs|)
  family: family
  size: size
  element: spider, element
  motor_frame: frame
  angular_deg: angle
  max_outer_diameter_mm: (diameter|od|size|space) (limit*|restriction|constraint),
    (outer|outside|max|maximum) (diameter|od)
  service_factor: (service|safety|my|the|that) factor
  set_torque_nm: setting, threshold, trip point, set point

# What a value is multiplied by, as in "twice the power".
factors:
  2: twice, doubl*, two times
  3: tripl*, three times
  0.5: half, halve*

# The unit that an earlier figure was really in, as in "those were centimetres".
units:
  mm: mm, millimet*
  cm: cm, centimet*
  inch: inch, inches
  W: watt, watts, w not, in w$, ^w$
  kW: kw, kilowatt*
  hp: hp, horsepower,
    horses
  Nm: nm, newton met*
  kNm: knm, kilonewton*
  lb-ft: lb ft, ft lb*, lbf ft, foot pounds, pound feet
  °C: celsius, centigrade
  °F: fahrenheit, in f$, deg f, degrees f, f not, (is|was) f

# Where the coupling sits, as seen from the motor.
seats:
  ahead: (before|ahead of|in front of|upstream of) (the|a|that|) (gearbox|reducer|gear unit|gear box|box|reduction),
    between (the|) (motor|engine) and (the|a|) (gearbox|reducer|gear unit|gear box|box|reduction),
    (sits|goes|mounted|fitted|it's|it is|coupling|coupling is) (on|at) the (gearbox|reducer|gear unit|gear box|box|reduction) input,
    (on|at) the (input|fast|high speed) (side|end),
    (gearbox|reducer|gear unit|gear box|box|reduction) (is|sits|comes|goes|) (after|behind|downstream of) (the coupling|it$),
    (sits|goes|mounted|it's|it is|coupling is) (directly|straight|right|) on the motor (shaft|)$
  behind: (after|behind|downstream of) (the|a|that|) (gearbox|reducer|gear unit|gear box|box|reduction),
    between (the|) (gearbox|reducer|gear unit|gear box|box|reduction) and,
    (sits|goes|mounted|fitted|it's|it is|coupling|coupling is) (on|at) the (gearbox|reducer|gear unit|gear box|box|reduction|) output,
    (on|at) the (output|slow|low speed) (side|end),
    (gearbox|reducer|gear unit|gear box|box|reduction) (is|sits|comes|goes|) (before|ahead of|upstream of) (the coupling|it$)

# The family that a kind of coupling stands for, as in "why not a gear coupling?".
kinds:
  gearex: gear (coupling*|type|one)
  radex-n: (disc|disk|lamina|laminae|membrane) (pack|) (coupling*|type|one)
  rotex: (jaw|claw) (coupling*|type|one)
  revolex: pin (and|) (bush|) (coupling*|type)
  toolflex: bellows (coupling*|type|one)
