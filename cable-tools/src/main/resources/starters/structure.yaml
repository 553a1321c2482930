# A structure of your own nodes and members: here a footbridge on a strut and two cables. Solve it with: cable solve THIS_FILE
# x runs along, y across and z up. Plain numbers are m, kN, kN/m, MPa, m² and m⁴.
format: 1
kind: structure
name: My structure

sections:
  # A beam's weight is per metre of its length. Its inertia resists bending in the plane of its upper side.
  deck: {modulus: 206000, area: 0.08, weight: 14, inertia: 0.006, lateral_inertia: 0.09, torsion_constant: 0.012, gyration_radius: 1}
  tube: {modulus: 206000, area: 0.006, weight: 0.47, inertia: 4e-5, lateral_inertia: 4e-5, torsion_constant: 8e-5}
  rope: {modulus: 160000, area: 0.002, weight: 0.17, strength: 1570}

# Each of these lists may be a table instead, as in "nodes: {file: nodes.csv}".
nodes:   # one may also have a stiffness to the ground, a weight and a force
- {name: A, at: [0, 0, 0], holds: [x, y, z, twist]}
- {name: M, at: [15, 0, 0]}
- {name: B, at: [30, 0, 0], holds: [y, z, twist]}
- {name: K, at: [15, 0, -3]}
beams:
- {name: left, from: A, to: M, section: deck}
- {name: right, from: M, to: B, section: deck}
- {name: strut, from: K, to: M, section: tube}
cables:   # with the tension that each has as it is drawn, or its unstressed_length
- {name: C1, from: K, to: A, section: rope, tension: 680}
- {name: C2, from: K, to: B, section: rope, tension: 680}
# Bearings, pins and rigid arms between two nodes:
# links:
# - {name: pin, from: SEAT, to: NODE, holds: [x, y, z]}

deck: [A, M, B]   # the girder, for loads and traffic

# For more than the dead load, uncomment any of these.
# load_cases:
# - {name: half span, patches: [{from: 0, to: 15, load: 12, y: 0.5}]}
# traffic:
# - {name: walkers, loads: [{type: lane, load: 12}]}
# modes: 6
