"""A plain recomputation of coupling selections. It shares only product figures with the rules."""

from .compare import Fault, Figures, check_duties, faults_of
from .duties import FAMILIES, generate
from .recompute import best_findings, candidate_findings, product_of

__all__ = [
    "FAMILIES",
    "Fault",
    "Figures",
    "best_findings",
    "candidate_findings",
    "check_duties",
    "faults_of",
    "generate",
    "product_of",
]
