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
"tuning: requests right": {floor: 96.5}
"tuning: requests misread": {floor: 9}
"tuning: dialogues right": {floor: 99}
"tuning: dialogues misread": {floor: 0}
"tuning: figures right": {floor: 98.5}
"tuning: figures wrong": {floor: 0}
"tuning: descriptive answered": {floor: 97}
"tuning: unanswerable declined": {floor: 99}
"held_out: requests right": {floor: 96, target: 95}
"held_out: requests misread": {floor: 6, target: 0}
"held_out: dialogues right": {floor: 95.5, target: 90}
"held_out: dialogues misread": {floor: 1, target: 0}
"held_out: figures right": {floor: 98, target: 95}
"held_out: figures wrong": {floor: 0, target: 0}
"held_out: descriptive answered": {floor: 95, target: 90}
"held_out: unanswerable declined": {floor: 98, target: 95}
