# The Lysefjord Bridge, Norway. docs/published-figures.md has its measured frequencies beside ours. Nothing is fitted.
# Span, sag, cables, backstays and girder are from E. Cheynet's eigenBridge2 and trafficIdentification, on GitHub.
# Assumed, as the sources omit them:
# - 35 steel hangers a side at 12 m, of 0.0018 m² and the cable's modulus, without clamps
# - a level girder of 0.343 m², held along x at one end
# - free point saddles on rigid towers
# - the backstays' 56 m at 41° and 157 m at 19° are horizontal distances
format: 1
kind: suspension
name: Lysefjord Bridge
sections:
  cable: {modulus: 180000, area: 0.038, weight: 4.0011}  # 408 kg/m
  hanger: {modulus: 180000, area: 0.0018, weight: 0.1386}
  # 5350 kg/m, a mass moment of 58,730 kg m²/m, and GJ = 7.5e10 N m² with G = E/2.6
  box: {modulus: 210000, area: 0.343, weight: 52.4656, inertia: 0.429, lateral_inertia: 4.952, torsion_constant: 0.92857,
    gyration_radius: 3.3132}
supports:  # z is from the girder's axis: 0.4 m to the feet, 3 m of the shortest hanger, and 45 m of sag
- {name: A1, x: -56, z: -0.28}
- {name: T1, x: 0, z: 48.4, saddle: {type: sliding, radius: 0}}
- {name: T2, x: 446, z: 48.4, saddle: {type: sliding, radius: 0}}
- {name: A2, x: 603, z: -5.66}
girder:
  section: box
  cable_y: 5.125
  profile: [{x: 0, z: 0}, {x: 446, z: 0}]
  bearings: [{name: T1}, {name: T2}]
  fixed_at: T1
spans:
- {section: cable}
- section: cable
  control: {sag: 45}
  hangers: {spacing: [19, 34@12, 19], section: hanger, deck_z: 0.4}
- {section: cable}
modes: 60
