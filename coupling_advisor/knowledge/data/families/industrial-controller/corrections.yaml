- kind: conflict
  size:
    - '05'
    - '07'
  properties:
    - temperature_max_c
  printed: 200 °C at the sensor
  used: 160 °C
  line: c:10742-10743 c:10686
  reason: The working range of the whole controller is the stricter limit.
