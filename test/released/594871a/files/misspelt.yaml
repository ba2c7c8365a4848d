prot: 1
db:
  hostNmae: db.example
