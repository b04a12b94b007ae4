#include "problem/worked/workings.hpp"

namespace rasterscope {

void work_viewport(const Question& question, const Trace& trace, WorkedSolution& working) {
    const Show& show = working.show;
    const BoxOf<Rational> w = exact(question.box("window"));
    const BoxOf<Rational> v = exact(question.box("viewport"));
    const std::array<std::array<Rational, 4>, 2> sides{
        {{w.x_min, w.x_max, v.x_min, v.x_max}, {w.y_min, w.y_max, v.y_min, v.y_max}}};
    const auto scale = [&](int axis) {
        return (sides[axis][3] - sides[axis][2]) / (sides[axis][1] - sides[axis][0]);
    };
    for (const int axis : {0, 1})
        working.constants.say(
            "`s_{0} = ({0}v_{{max}} − {0}v_{{min}})/({0}w_{{max}} − {0}w_{{min}}) = ({1})/({2}) = {3}`",
            "xy"[axis], minus(sides[axis][3], sides[axis][2], show),
            minus(sides[axis][1], sides[axis][0], show), show(scale(axis)));
    working.constants.say(
        "`xv = xv_{{min}} + (xw − xw_{{min}})·s_x` and `yv = yv_{{min}} + (yw − yw_{{min}})·s_y`");
    for (std::size_t step = 0; step < trace.size(); ++step) {
        const Cells now(trace, step);
        say_step(trace, step, working);
        for (const std::string_view end : {"", "1", "2"}) {
            const auto mapping = [&](int axis) {
                const Rational image = now.number(fmt::format("{}{}", "xy"[axis], end));
                const Rational source = sides[axis][0] + (image - sides[axis][2]) / scale(axis);
                return fmt::format("`{}v = {} + ({})·{} = {}`", "xy"[axis], show(sides[axis][2]),
                                   minus(source, sides[axis][0], show), term(scale(axis), show), show(image));
            };
            if (now.text("action") == "map" && now.has(fmt::format("x{}", end)))
                working.steps.say("{} and {}", mapping(0), mapping(1));
        }
    }
    say_table(working.result,
              {"The mapping, for the column (x, y, 1)", {}, *result_named<std::vector<Row>>(trace, "matrix")},
              show);
    const std::string images = describe(trace.results.front(), show);
    working.result.say("In the viewport{}", images.substr(images.find(':')));
}

} // namespace rasterscope
