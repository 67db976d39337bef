# The smallest trial. The ship is invented, and the log is synthetic (see make_logs.py).
synthetic: yes
ship: {name: Sample IA ship, L: 150}
runs:
  turn1: {kind: turning_circle, log: synthetic_turning_circle.csv}
