# Times `work` on the bridge that `build` makes and settles. Only the analysis is timed.

proc loadCase {loads} {
    remove loadPattern 1
    eval $loads
    test NormDispIncr 1e-6 100
    set start [clock microseconds]
    if {[analyze 1] != 0} {return {0 0}}
    set spent [expr {[clock microseconds] - $start}]
    set largest 0.0
    foreach tag [getNodeTags] {
        set largest [expr {max($largest, hypot(hypot([nodeDisp $tag 1], [nodeDisp $tag 2]), [nodeDisp $tag 3]))}]
    }
    return [list $spent $largest]
}

proc modes {count} {
    set start [clock microseconds]
    set values [eigen $count]
    set spent [expr {[clock microseconds] - $start}]
    return [list $spent [expr {sqrt([lindex $values end]) / (2 * acos(-1))}]]
}

for {set run 0} {$run < $runs} {incr run} {
    build
    puts "took [work]"
}
