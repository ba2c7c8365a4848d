greeting:
  text: Good day
  tint: 001122
