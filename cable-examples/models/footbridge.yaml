# A made-up footbridge whose hangers come from the designer's table, footbridge-hangers.csv.
format: 1
kind: suspension
name: Footbridge
sections:
  cable: {modulus: 165000, area: 0.012, weight: 1.0, strength: 1570}
  light: {modulus: 160000, area: 0.0003, weight: 0.025, strength: 1570}
  heavy: {modulus: 160000, area: 0.0004, weight: 0.033, strength: 1570}
supports:
- {name: A1, x: 0, z: 20}
- {name: A2, x: 72, z: 20}
spans:
- section: cable
  control: {sag: 8}
  hangers:
    names: H1..H5
    spacing: [6@12]
    force: {file: footbridge-hangers.csv, column: force}
    deck_z: {file: footbridge-hangers.csv, column: deck level}
    section: {file: footbridge-hangers.csv, column: rope}
