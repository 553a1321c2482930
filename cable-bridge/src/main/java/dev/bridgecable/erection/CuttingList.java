package dev.bridgecable.erection;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;

/** The stays as the shop cuts them. A twin at -y is listed only where the two are found apart. */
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
        return List.of(
                Tables.of("cutting_list", "Cutting list: stays, without the twins that are alike", stays, CutRope.class)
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
