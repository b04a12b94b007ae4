#pragma once

#include "trace/trace.hpp"
#include "transform/chain.hpp"

namespace rasterscope {

/// A figure as the picture shows it.
struct Seen {
    std::vector<std::optional<Vec2>> dots{}; ///< none for a point that is out of sight
    std::vector<Segment> edges{};

    Marks marks(Role role) const;
};

/// A figure, and the chain that it goes through.
struct Passage {
    enum class Space : std::uint8_t {
        plane,
        solid,
        homogeneous ///< the division by w is left to the picture
    };

    Space space;
    std::vector<Vec3> points;
    TransformChain chain;
    /// The picture of the points once some factors have acted.
    std::function<Seen(const std::vector<Vec4>& points, std::size_t factors)> see;
    bool by_rows = false; ///< points are written as rows, and so each matrix is transposed
};

/// One elementary matrix at work on all the points.
struct ChainStage {
    std::size_t step; ///< of the chain
    Elementary factor;
    Matrix4 product;          ///< of this factor and those before it
    std::vector<Vec4> points; ///< as it leaves them, with w = 1 unless the space is homogeneous
    Seen seen{};
};

/// The first holds the points as they were given. Throws if a point is in the plane of a perspective's eye,
/// or goes past the limit for coordinates.
std::vector<ChainStage> stages_of(const Passage& passage);

/// The pivots, axes and mirrors of one step, as far as `reach` needs.
Marks anchor_marks(const Passage& passage, const ChainStep& step, const Box& reach);

/// The box round the figure at every stage, and round the pivots.
Box reach_of(const Passage& passage, const std::vector<ChainStage>& stages);

/// A step for each factor and each point. The results are `points` and `matrix`.
Trace trace_stages(const Passage& passage, std::vector<ChainStage> stages);

} // namespace rasterscope
