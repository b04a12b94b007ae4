#include "scene/work.hpp"

#include "framebuffer/median_cut.hpp"

namespace rasterscope {
namespace {

/// `depth` has its palette, if it needs one.
Work<FrameBuffer> drawing_work(const Scene& scene, const Depth& depth) {
    const auto renderer = std::make_shared<Renderer>(scene, depth);
    return {scene.shapes.size(), [renderer](std::size_t i) { renderer->draw_range(i, i + 1); },
            [renderer] { return renderer->take(); }};
}

} // namespace

Work<Depth> palette_work(const Depth& depth, const Scene& scene) {
    if (depth.kind != Depth::Kind::indexed || depth.palette)
        return {.finish = [depth] { return depth; }};
    if (!scene.frame.palette.empty())
        return {.finish = [depth, &scene] { return indexed(depth.planes, scene.frame.palette); }};
    const Work<FrameBuffer> full = drawing_work(scene, rgb24);
    return {full.parts, full.do_part, [full, depth] {
                return indexed(depth.planes,
                               median_cut(full.finish(), static_cast<std::size_t>(depth.value_count())));
            }};
}

Work<FrameBuffer> render_work(const Scene& scene, const Depth& depth) {
    return followed_by(palette_work(depth, scene), scene.shapes.size(),
                       [&scene](const Depth& fitted) { return drawing_work(scene, fitted); });
}

} // namespace rasterscope
