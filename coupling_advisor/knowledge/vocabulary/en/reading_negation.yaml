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
