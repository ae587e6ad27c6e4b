# Groups of words, as in reading_concepts.yaml, that tell how far a negation reaches.

# A negation that may govern its whole clause. "No" and "without" govern only the next noun.
negation: not, never, neither, none, nothing, nobody, no one, cannot, cant, dont, doesnt, isnt, wont, havent, hasnt,
  (don|doesn|didn|isn|aren|wasn|weren|won|wouldn|shouldn|mustn|needn|can|couldn|haven|hasn|hadn)'t, lack, lacks, lacking,
  no (longer|more|sign|trace|need|requirement|use|reason|call|point|interest), absence,
  (not|nobody|never) (looking|asked|asking) for (a|an)
# It looks like one, and denies nothing that follows.
no_denial: $polite, not (only|just|more|less|higher|lower|over|above|below), no more than, why not, if not,
  nothing (but|fancy|special),
  (not|never|cannot|can't|couldn't|don't|doesn't|didn't|won't|haven't) (find|found|forget|mention*|handle|cope|stand|withstand|survive|last|take|tolerate|exceed|mind)
# Where the reach of a negation ends.
reach_end: but, and, so, because, since, as, though, although, while, unless, until, except, than, which, what, how, why,
  when, where, just, only, hence, therefore, due to, despite, under, given, (for|on|with|at|in|from) (the|our|this|my),
  for (a|an), (i|we) (need|want)
# Words that may stand between a negation and its thing without changing the sense.
between: a, an, any, the, anything, something, one, of, them, it, it's, that, is, are, be, to, going, has, have, had,
  got, with, shaft, shafts, end, ends, hub, hubs, side, too, coupling, type, there, here, we, for, us, really, at, all,
  longer, want, wanted, like, give, me, sign, trace, this, drive
# Before the thing: it is absent or refused; it is not called for.
denies: neither, none, nothing, never, no (longer|sign|trace), lack, lacks, lacking, absence, (haven|hasn)'t,
  (don't|dont|do not|wouldn't|would not) (want|give), (shouldn|mustn|can|isn|aren|won)'t, cannot
waives: (no longer|not|never) (has|have|needs|need|require|requires), no (need|requirement|call|use),
  (don't|do not) (need|care if|care whether|care about)
# The same, behind the thing.
is_absent: absent, missing, none, no thanks, (isn't|aren't|not) (there|present|fitted|wanted|what we want|what i want),
  no longer (there|present|fitted|wanted), not something we (have|want)
is_waived: (not|isn't|aren't|no longer|won't be|will not be|never) (needed|required|necessary), (isn't|not) a (must|priority|concern),
  optional, or not, irrelevant
lacking: without
subordinate: that
# A negation that only softens a request.
polite: (don|wouldn|haven)'t you (have|got|make|sell|stock)
# Behind a thing, it opens a further wish: "stiff with nothing to grease".
adds_more: that, with
# A heading over things that do not apply, with the words that may lead up to it; the same behind the things.
none_of: $none_of_these, not (required|needed|necessary|wanted|applicable|present|relevant),
  (do not|don't|does not|doesn't) (apply|need|want|have|require),
  (do not|don't) (need|want|have|require) (any of |)(these|this|those|the following), no need for, exclusions,
  excluded, without, unwanted, not (required|needed) (are|is)
listing: following, what, i, do, these, things, features, options, also, definitely
none_of_these:
  (none|nothing|neither) of (this|that|these|those|them|the following|the above|the kind) (apply|applies|is needed|are needed|)
# A verb that turns down what follows, and a verdict on what came before.
refuses: prohibit*, forbid, forbids, bans, banned, (rule|rules|ruled|ruling) out, exclude, excludes, avoid, avoiding,
  (stay|keep) away from, steer clear of, (bad|poor) experience* with, (sick|tired) of,
  fed up with, prevents, (do not|don't|dont) (offer|quote|send|propose|suggest|supply|use|trust), reject, rejects,
  dislike*, hate, eliminates, stopped, free from, unlike, got rid of
refused: out of the question,
  (would be|is|are) (wrong|a mistake|useless|undesirable|unsuitable|unacceptable|a no go|overkill|prevented|blocked|excluded|impossible|disallowed|to be avoided),
  would (weaken|not|be too), (what|something) (we|i) (don't|do not) (want|need), left (them|it) out, off the table,
  (must|should) be avoided, (is|are) (unlikely|not expected|not an issue|not a concern),
  too (dear|expensive|costly|pricey), (is|are) not possible, too (brittle|fragile|noisy|loud),
  keeps (scaling|clogging|fouling|leaking),
  (has been|have been|was|were|is|are) (removed|disabled|deleted|welded up|filled in|machined off|waived|locked out|negligible|insignificant)
# What parts a verdict from a thing: a new clause, another subject, a purpose, or a place.
turn: but, and, so, because, since, as, though, while, which, that, where, when, if, only, hence, therefore, instead,
  by (using|fitting|choosing)
other_matter: $grease, $play, $rust, $element, $bearing, $overload, $shock, leak*, spark*, downtime
purpose: on, in, at, for, during, of (the|our|a|an)
placed: on, at, with, for, during, under
# It turns down a property of the coupling, but not one of the drive.
complains: (trouble|problems|issues) with
# Examples of what does not apply follow.
none_such: (nothing|no extras|no frills) (special |fancy |unusual |)(like|such as)
# The answer on a form.
says_no: no, n, none, false, nil, n/a, not (required|needed|applicable), nope, nah
# It ends a list of what does not apply.
just: but, just, only, however, though
# Behind a product's name, it turns the product down.
shunned: (is|are) (banned|forbidden|prohibited|ruled out|out of the question|not an option|no good)
# The thing is no trouble, so nothing is asked about it.
no_problem: (is|are|'s) (not|no) (a |an |)(problem|issue|concern|trouble),
  (isn't|aren't) (a |an )(problem|issue|concern), (don't|do not) mind
# All that a clause holds when it only takes a thing back; a case that is not the user's; a later regret.
echo: there, is, are, any, it, that, this, one, those, them, we, i, do, does, need, want, have, has, but, now, yet,
  here, at, all, really, thanks
unreal: if it (were|was), had it been
regretted: waste of money, (two|three|several|repeated) failures, was a (mistake|disaster)
