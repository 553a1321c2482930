# Times the unloading of the cable that `build` makes, in the fewest load steps that converge.
# Each of OpenSees's solvers for such a matrix is tried, and the fastest one's median counts.

proc unload {solver steps} {
    wipe
    build
    constraints Plain
    numberer RCM
    system $solver
    test NormDispIncr 1e-6 100
    algorithm Newton
    integrator LoadControl [expr {1.0 / $steps}]
    analysis Static
    set start [clock microseconds]
    set status [analyze $steps]
    set spent [expr {[clock microseconds] - $start}]
    return [expr {$status == 0 ? $spent : -1}]
}

set best {}
foreach solver {BandSPD ProfileSPD BandGeneral UmfPack} {
    set steps 1
    while {$steps <= 50 && [unload $solver $steps] < 0} {incr steps}
    if {$steps > 50} continue
    set times {}
    for {set run 0} {$run < 11} {incr run} {lappend times [unload $solver $steps]}
    set median [lindex [lsort -integer $times] 5]
    if {$best eq {} || $median < [lindex $best 0]} {set best [list $median $steps $solver]}
}

if {$best ne {}} {
    unload [lindex $best 2] [lindex $best 1]
    foreach tag [getNodeTags] {
        puts "place $tag [expr {[nodeCoord $tag 1] + [nodeDisp $tag 1]}] [expr {[nodeCoord $tag 3] + [nodeDisp $tag 3]}]"
    }
    puts "fastest [join $best]"
}
