# Groups of words, as in reading_concepts.yaml, that tell a thing which is only mentioned.

# Its name follows, up to a `name_end`. A `contrast` counts after a comma, a dash or a bracket.
mention_before:
  - (was|were|been|originally|one|spare) (bought|ordered|purchased|meant|intended|quoted|stocked) for,
    (bought|ordered|purchased) (it |them |originally |)for, (this|that|those|which) (was|were) (for|about|from),
    (left over|leftover|surplus|salvaged|recovered) from, (belonged|referred|related|applied) to, nothing to do with
  - (mail|email|e mail|letter|enquiry|inquiry|quote|offer|order|call|figure|figures) (was|were) (for|about),
    (rang|phoned|called|wrote|emailed|asked) (you |)(earlier|yesterday|last week|last time) about,
    (forget|never mind|disregard) (about |)the
  - (off|from|out of) (a|an|the|our) (scrapped|decommissioned|retired|dismantled|disused), (motor|engine|gearbox|spare) came (off|out of),
    originally for
contrast: (and |)not (for |on |)(the|our|that)
name_end: and, but, so, which, that, is, was, has, now, to, into, in, on, at, for, under, with, i, we, it, this, will, can
# Its name goes before, from a `subject_start`; for `fell_in`, from a `name_end`.
mention_after:
  - (i|we) (rang|phoned|called|wrote|emailed|asked) (you |)about (earlier|yesterday|last|before)
  - (is|are) not (part of|included in|covered by|in) (this|the) (enquiry|inquiry|request|rfq|order|scope|job),
    (is|are) not part of this, (isn't|aren't) part of this, (is|are) (out of scope|a separate matter),
    (has|have) nothing to do with (this|it|the coupling), already (has|have) (a|its|their) coupling*,
    (does not|doesn't) need (a coupling|one), can wait, is (only|just) (the|a|for) (standby|backup),
    for site power, (need|needs) nothing, for (info|information|reference) only,
    will follow (next|later), (is|are) for (later|another time)
  - (uses|use|has|have) one of (your|yours) > (and|which) (that's|thats|it's|its|it has|has|is) (been |)(good|fine|great)
subject_start: but, so, because, while, whereas
fell_in: (fell|dropped|fallen|falls) (into|in the), (got|gets) (pulled|drawn|sucked) (in|into)
# The user has the part that follows, or that went before.
has_got: already (have|has|got|put|fitted|installed|bought|ordered|own|use|added|mounted), (we|i) (have|'ve) already,
  there (is|are) already, (we|i) (have |)(fitted|installed|added)
listed_with: and
is_there: (is|are) (there|fitted|installed|in place|here|on site|ordered|bought) already,
  already (there|fitted|installed|in place|here|ordered|bought|on order|on site), (we|i) (already have|have already),
  (is|are) (staying|being removed|coming out|sorted), on hand, have it
# The part that follows is gone, and a `put_in` brings what took its place.
removed: removed, (took|ripped|threw) (out|off), binned, scrapped
put_in: and (fitted|installed|put in)
# A verdict that turns the part before it down.
not_again: (is|are) (out of the question|not an option|not wanted), never again
# The reply to a quoted question.
reply_lead: also, again, and, definitely, actually, currently
replies_no: no (either|again|thanks|need), neither, never, not (that |)either, not (at all|really|here|on this one),
  (there|it) (isn't|doesn't), there is none, it (is|does) not, (we|i) (don't|do not) need (it|one|that)
replies_yes: yes, yep, yeah, y, correct, it (is|does), there is, required, needed, of course, sure, yes (please|too|it is|it does|both|on both)
is_it: is (it|this) (a|an|for)
either: or
# Something is asked for; it is one more of what the user has.
to_select: select, quote, size, missing, would like, like (a|an|some)
one_more: (a|one) (second|bigger|larger|more), another, (a|the) same
# It stands between a machine and the kind that takes its place.
swapped_for: (is|was|were|gets) (replaced|swapped|changed) (by|with|for|to) (a|an)
# In its clause, a kind that the user has had and does not ask for.
tried: (we|i) (have |already |)tried, (we|i)'ve tried, (was|were) tried
# What an earlier mail was about follows; it is only mentioned if a `new_matter` comes after it.
wrote_about: (rang|phoned|called|wrote|emailed|asked|enquired|inquired) (you |to you |)about,
  (thanks|thank you) for (the|your) (quote|offer|quotation|help) (on|for|with)
new_matter: today, this time, (separate|different|another|new) (matter|job|machine|enquiry|inquiry|question), next on the list,
  now (it's|it is|for) (the|a|an), something (else|different)
# In brackets behind a name.
for_information: info, for (info|information|reference), fyi, ref only
# A whole passage that only mentions a machine: as a tool, or as the seat of another coupling.
mention: (needs|need|takes|hire|get) (a|the) (crane|forklift|hoist) (to|just to|every time|each time)
# Straight behind a thing, it puts the thing in the past.
was: was, were, used to
# The firm's own products follow. They yield to any other machine that the guide lacks.
we_make: we (make|manufacture|produce)
# The user's own equipment follows. With a figure, it is the machine in question.
our_own: (we|i) (have|use) (our|my) own
# After a dash in a list of parts.
ticked_off: in stock, available
# It makes a quoted question a customer's enquiry.
asks_supplier: (can|could|would) you (quote|offer|supply|select|size|send), do you (sell|offer|stock|supply|make)
