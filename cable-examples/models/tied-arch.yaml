# A made-up bridge, built node by node from four tables.
format: 1
kind: structure
name: A basket-handle tied arch
sections:
  box: {modulus: 206000, area: 0.5, inertia: 0.32, lateral_inertia: 8, torsion_constant: 0.85, weight: 92, gyration_radius: 4}
  rib: {modulus: 206000, area: 0.1771, inertia: 0.05838, lateral_inertia: 0.03616, torsion_constant: 0.06735, weight: 15.58}
  strut: {modulus: 206000, area: 0.0664, inertia: 0.008316, lateral_inertia: 0.00694, torsion_constant: 0.01135, weight: 5.644}
  hanger: {modulus: 160000, area: 0.0022, weight: 0.1826}
nodes: {file: tied-arch-nodes.csv}
beams: {file: tied-arch-beams.csv}
cables: {file: tied-arch-cables.csv}
links: {file: tied-arch-links.csv}
deck: [D0..D8]
load_cases:
- {name: half span, patches: [{from: 0, to: 60, load: 30, y: 3}]}
influence_lines:
- {quantity: moment, x: 30}
- {quantity: tension, cable: HN2}
traffic:
- {name: road, y: 2, loads: [{type: hl-93, lanes: 2}]}
modes: 10
buckling: true
