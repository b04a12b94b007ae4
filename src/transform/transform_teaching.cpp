#include "transform/transform_teaching.hpp"

#include "input/error.hpp"
#include "transform/stages.hpp"

namespace rasterscope {
namespace {

/// The factors of a shape's own transform, as one step that has no text.
template <class Square, class Lift>
TransformChain chain_of(const std::vector<Factor<Square>>& factors, Lift lift) {
    ChainStep step;
    for (const Factor<Square>& factor : factors)
        step.factors.push_back(lift(factor));
    if (factors.empty())
        step.factors.push_back({"identity", Matrix4(1)});
    return {step};
}

} // namespace

Skeleton skeleton_through(std::vector<Vec2> points, bool closed) {
    Skeleton skeleton{std::move(points)};
    const std::size_t count = skeleton.points.size();
    for (std::size_t i = 0; i + 1 < count + (closed && count > 2 ? 1 : 0); ++i)
        skeleton.edges.push_back({i, (i + 1) % count});
    return skeleton;
}

Passage passage_of(const std::vector<Vec3>& points, std::vector<std::array<std::size_t, 2>> edges,
                   TransformChain chain, std::optional<Outlook> outlook) {
    const auto see = [edges = std::move(edges), look = outlook.value_or(Outlook())](
                         const std::vector<Vec4>& now, std::size_t /*factors*/) {
        Seen seen;
        for (const Vec4& point : now)
            seen.dots.emplace_back(look(Vec3(point) / (point.w != 0 ? point.w : 1)));
        for (std::size_t i = 0; i < edges.size() && now.size() > 1; ++i)
            seen.edges.push_back({*seen.dots[edges[i][0]], *seen.dots[edges[i][1]]});
        return seen;
    };
    return {outlook ? Passage::Space::solid : Passage::Space::plane, points, std::move(chain), see};
}

Trace trace_transform(const Skeleton& skeleton, const Transform& transform, Vec2 pivot) {
    std::vector<Vec3> points(skeleton.points.size());
    std::transform(skeleton.points.begin(), skeleton.points.end(), points.begin(),
                   [](Vec2 p) { return Vec3(p, 0); });
    const TransformChain chain = chain_of(factors_of(transform, pivot), [&](const Factor<Matrix>& factor) {
        const Matrix& m = factor.matrix;
        return Elementary{std::string(factor.name),
                          {Vec4(m[0], 0), Vec4(m[1], 0), Vec4(0, 0, 1, 0), Vec4(Vec2(m[2]), 0, 1)},
                          factor.name == "rotate" ? std::fmod(transform.rotate, 360) : 0,
                          {0, 0, 1}};
    });
    const Passage passage = passage_of(points, skeleton.edges, chain);
    std::vector<ChainStage> stages = stages_of(passage);
    const Marks given = stages.front().seen.marks(Role::ideal);
    Trace trace = trace_stages(passage, std::move(stages));
    trace.ideal = given;
    if (skeleton.edges.empty() && skeleton.points.size() == 3)
        trace.setup = [rest = trace.setup](const Show& show) {
            return "P1 is the centre, and P2 and P3 end its radii; " + rest(show);
        };
    trace.ideal.push_back(dot_mark(pivot, Role::guide, "pivot"));
    return trace;
}

Trace trace_wireframe(const Wireframe& wireframe) {
    const Mesh& mesh = mesh_of(wireframe.solid);
    const TransformChain chain = chain_of(factors_of(wireframe), [&](const Factor<Matrix4>& factor) {
        Elementary one{std::string(factor.name), factor.matrix};
        if (const int axis = factor.name.back() - 'x'; factor.name.starts_with("rotate")) {
            one.degrees = std::fmod(wireframe.rotate[axis], 360);
            one.axis[axis] = 1;
        }
        return one;
    });
    // The stages before the move to the centre are drawn about the centre too, so that they are in sight.
    const auto see = [&mesh, center = to_vec2(wireframe.center),
                      last = chain.front().factors.size()](std::vector<Vec4> points, std::size_t factors) {
        Seen seen;
        for (Vec4& p : points) {
            p += Vec4(factors == last ? Vec2() : center * p.w, 0, 0);
            seen.dots.push_back(on_picture(p));
        }
        seen.edges = projected_edges(mesh, points);
        return seen;
    };
    const Passage passage{Passage::Space::homogeneous, mesh.vertices, chain, see};
    std::vector<ChainStage> stages = stages_of(passage);
    std::vector<ExactSegment> segments;
    for (const Segment& edge : stages.back().seen.edges)
        at_place("once projected", [&] {
            segments.push_back({exact(checked_position(edge.from)), exact(checked_position(edge.to))});
        });
    Trace trace = trace_stages(passage, std::move(stages));
    trace.results.push_back({"segments", segments});
    return trace;
}

} // namespace rasterscope
