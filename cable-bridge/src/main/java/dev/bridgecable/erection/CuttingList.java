package dev.bridgecable.erection;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;

/** The stays on the +y side, as the shop cuts them. Any twin is alike. */
public record CuttingList(List<CutRope> stays, Units units) implements Result {
    @Override
    public String title() {
        return "Cutting list";
    }

    @Override
    public String description() {
        return CutRope.METHOD;
    }

    @Override
    public Data data() {
        return Data.NONE.with("cutting_list", stays, Data::of);
    }

    @Override
    public List<Table> tables() {
        return List.of(Tables.of(
                        "cutting_list",
                        "Cutting list: stays on the +y side, of which any twin is alike",
                        stays,
                        CutRope.class)
                .detail()
                .build());
    }

    @Override
    public List<Drawing> drawings() {
        return List.of();
    }

    @Override
    public Review review() {
        Review review = new Review();
        CutRope.judge(review, "stay", stays);
        return review;
    }

    @Override
    public String toString() {
        return "\n" + tables().get(0).start(units);
    }
}
