- kind: lost
  size: '100'
  properties:
    - volume_l
  printed: no figure
  used: unknown
  line: c:10227
  reason: The capacity stood in the drawing.
