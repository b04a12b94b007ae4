#include "transform/stages.hpp"

#include "input/error.hpp"
#include "input/numbers.hpp"
#include "trace/recorder.hpp"
#include "trace/terms.hpp"

namespace rasterscope {
namespace {

/// Divides each point by its w, which is 1 unless there has been a perspective.
void divide_by_w(ChainStage& stage, const ChainStage& before) {
    for (std::size_t i = 0; i < stage.points.size(); ++i) {
        const Vec4& last = before.points[i];
        if (std::abs((stage.factor.matrix * last).w) < 1e-11)
            fail("P{} is then at {}, in the eye's plane, and so has no image", i + 1,
                 in_brackets({tidied(last.x), tidied(last.y), tidied(last.z)}));
        stage.points[i] /= stage.points[i].w;
    }
}

std::vector<Vec2> anchors_seen(const Passage& passage, const ChainStep& step) {
    std::vector<Vec2> dots;
    dots.reserve(step.anchors.size());
    for (const Vec3& anchor : step.anchors)
        dots.push_back(*passage.see({Vec4(anchor, 1)}, 0).dots.front());
    return dots;
}

} // namespace

Marks Seen::marks(Role role) const {
    Marks all;
    for (const Segment& edge : edges)
        all.push_back(stroke_mark(edge.from, edge.to, role));
    return all;
}

std::vector<ChainStage> stages_of(const Passage& passage) {
    Coord count = 0;
    for (const ChainStep& step : passage.chain)
        count += std::ssize(step.factors);
    check_exact_count(count * std::ssize(passage.points), "steps");

    std::vector<Vec4> given(passage.points.size());
    std::transform(passage.points.begin(), passage.points.end(), given.begin(),
                   [](const Vec3& point) { return Vec4(point, 1); });
    std::vector<ChainStage> stages{{0, {"", Matrix4(1)}, Matrix4(1), given, passage.see(given, 0)}};
    for (std::size_t step = 0; step < passage.chain.size(); ++step)
        for (const Elementary& factor : passage.chain[step].factors) {
            ChainStage stage{step, factor, factor.matrix * stages.back().product, given};
            for (Vec4& point : stage.points)
                point = stage.product * point;
            const std::string& text = passage.chain[step].text;
            const bool is_last = &factor == &passage.chain[step].factors.back();
            at_place(text.empty() ? "once transformed" : "the step " + in_quotes(text), [&] {
                if (passage.space == Passage::Space::solid)
                    divide_by_w(stage, stages.back());
                for (const Vec4& point : stage.points)
                    for (int axis = 0; axis < 3 && is_last && passage.space != Passage::Space::homogeneous;
                         ++axis)
                        checked_coordinate(point[axis]);
            });
            stage.seen = passage.see(stage.points, stages.size());
            stages.push_back(std::move(stage));
        }
    return stages;
}

Marks anchor_marks(const Passage& passage, const ChainStep& step, const Box& reach) {
    const std::vector<Vec2> dots = anchors_seen(passage, step);
    if (dots.size() == 1)
        return {dot_mark(dots[0], Role::guide, "pivot")};
    if (dots.empty() || dots[0] == dots[1])
        return {};
    // As much of the line as lies beside the figure.
    const Vec2 along = glm::normalize(dots[1] - dots[0]);
    const Vec2 half = Vec2(reach.x_max - reach.x_min, reach.y_max - reach.y_min) / 2.0;
    const Vec2 middle = dots[0] + along * glm::dot(along, Vec2(reach.x_min, reach.y_min) + half - dots[0]);
    const Vec2 arm = along * std::max(glm::dot(glm::abs(along), half), 1.0);
    return {stroke_mark(middle - arm, middle + arm, Role::guide,
                        passage.space == Passage::Space::plane ? step.text.substr(step.text.find(' ') + 1)
                                                               : "axis")};
}

Box reach_of(const Passage& passage, const std::vector<ChainStage>& stages) {
    std::vector<Vec2> dots;
    for (const ChainStage& stage : stages)
        for (const std::optional<Vec2>& dot : stage.seen.dots)
            if (dot && contains(to_box(everywhere), *dot))
                dots.push_back(*dot);
    for (const ChainStep& step : passage.chain)
        if (step.anchors.size() == 1)
            append(dots, anchors_seen(passage, step));
    return dots.empty() ? Box() : box_around(dots);
}

} // namespace rasterscope
