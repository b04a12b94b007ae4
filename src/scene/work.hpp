#pragma once

#include "scene/render.hpp"

#include <functional>

namespace rasterscope {

/// Long work, cut into parts. Between two parts it can show its progress, let a frame be drawn, or be given
/// up. The scene that it was made from must outlive it.
template <class Result>
struct Work {
    std::size_t parts = 0;
    std::function<void(std::size_t)> do_part{}; ///< is called for each, in order
    std::function<Result()> finish{};

    Result do_at_once() const {
        for (std::size_t part = 0; part < parts; ++part)
            do_part(part);
        return finish();
    }
};

/// `first`, and then the work of `parts` parts that `make_next` makes of its result.
template <class First, class MakeNext>
auto followed_by(Work<First> first, std::size_t parts, MakeNext make_next) {
    using Next = decltype(make_next(first.finish()));
    const auto next = std::make_shared<std::optional<Next>>();
    const auto begun = [=]() -> const Next& {
        return *next ? **next : next->emplace(make_next(first.finish()));
    };
    return Next{first.parts + parts,
                [=](std::size_t part) {
                    if (part < first.parts)
                        first.do_part(part);
                    else
                        begun().do_part(part - first.parts);
                },
                [=] { return begun().finish(); }};
}

/// with_palette() and render(), a shape at a time.
Work<Depth> palette_work(const Depth& depth, const Scene& scene);
Work<FrameBuffer> render_work(const Scene& scene, const Depth& depth);

} // namespace rasterscope
