# What `eval` holds each measure against: a share in per cent, or for a fault a count.
# Past `floor`, `eval` fails. Raise a floor when the product gets better. `target` is the aim, in each language.
worked examples right: {floor: 100}
cases right: {floor: 100}
rules covered: {floor: 100}
disabled rules caught: {floor: 100}
duties unsafe: {floor: 0}
duties oversized: {floor: 0}
duties wrongly refused: {floor: 0}
poly-norm motor table unexplained: {floor: 0}
bowex motor table unexplained: {floor: 0}
