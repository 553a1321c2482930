# A made-up bridge whose hangers come from tables.
format: 1
kind: suspension
sections:
  cable: {modulus: 200000, area: 0.1, weight: 8.1}
supports:
- {name: A1, x: 0, z: 50}
- {name: A2, x: 100, z: 50}
spans:
- section: cable
  control: {sag: 10}
  hangers:
    names: {file: hangers.csv, column: hanger, where: {span: 1}, to: H3}
    spacing: {file: hangers.csv, column: gap, from: H1, to: A2, decimal: point, encoding: UTF-8}
    force: {file: hangers.csv, column: force}
