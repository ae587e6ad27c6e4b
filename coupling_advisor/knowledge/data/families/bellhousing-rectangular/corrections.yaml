- kind: ocr
  size: '200'
  properties:
    - motor_frames
  printed: 90S/90L beside PL 250/1
  used: 90S and 90L on size 200
  line: c:9501 c:9409
  reason: 'The label sits a row low: these frames have a 200 mm flange in every other table.'
