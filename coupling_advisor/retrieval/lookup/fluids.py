"""Whether a hydraulic component stands a fluid."""

from ...knowledge import load
from ...knowledge.i18n import DEFAULT_LANGUAGE
from ...knowledge.media import match_media, medium_name
from .cells import products_of
from .question import Question
from .result import Draft
from .topics import group
from .wording import product_name, word


def write_resistance(draft: Draft, question: Question) -> bool:
    """Write the entries of the fluid table; False if the question is not about it."""
    mentions = [m for m in question.mentions if "fluids" in load().family(m.family).options]
    resists = question.has("resists")
    if not (mentions and question.named and question.guessed) or (question.concepts and not resists):
        return False
    media = match_media(question.text)
    if not media or (media == group("usual_fluids") and not resists):
        return False
    for mention in mentions:
        products = products_of(mention)
        for medium in media:
            entries = {
                (product.design, row["fluid_part"], row["fluid_resistance"]): (product, row.line)
                for product in products
                for row in product.options("fluids")
                if medium in row["fluid"]
            }
            uniform = len({key[1:] for key in entries}) == len({key[1] for key in entries})
            for (_, part, rating), (product, line) in entries.items():
                meant = products if uniform else [product]
                draft.write(
                    "fluid.line",
                    product=product_name(mention, meant, draft.language),
                    part=word(part, draft.language),
                    fluid=medium_name(medium, draft.language),
                    rating=draft.say(f"fluid.{rating}"),
                )
                name = product_name(mention, meant, DEFAULT_LANGUAGE)
                draft.fact(
                    f"{name} ({word(part, DEFAULT_LANGUAGE)}, {medium_name(medium, DEFAULT_LANGUAGE)})",
                    "fluid_resistance",
                    rating,
                )
                draft.lines.append(line)
    draft.plain = draft.answered and resists
    return draft.answered
