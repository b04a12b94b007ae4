#include "scene/snapshot.hpp"

#include "input/checkpoint.hpp"

#include <atomic>
#include <utility>

namespace rasterscope {

SceneChange SceneChange::towards(const Scene& to, std::size_t count, std::size_t front, std::size_t back) {
    const auto& [frame, compare, windows, shapes, fonts, lesson, lookup] = to;
    SceneChange change{{frame, compare, windows, {}, fonts, lesson, lookup}, front, count - front - back};
    change.scene.shapes.reserve(shapes.size() - front - back);
    for (std::size_t i = front; i < shapes.size() - back; ++i) {
        change.scene.shapes.push_back(shapes[i]);
        if (i % 256 == 255)
            checkpoint();
    }
    return change;
}

SceneChange SceneChange::apply_to(Scene& target) && {
    SceneChange inverse{std::exchange(target, std::move(scene)), first, target.shapes.size()};
    std::vector<Shape>& all = inverse.scene.shapes;
    if (replaced == all.size())
        return inverse;
    std::vector<Shape>& incoming = target.shapes;
    const auto start = all.begin() + static_cast<std::ptrdiff_t>(first);
    const auto end = start + static_cast<std::ptrdiff_t>(replaced);
    std::vector<Shape> outgoing(std::make_move_iterator(start), std::make_move_iterator(end));
    if (replaced == incoming.size())
        std::move(incoming.begin(), incoming.end(), start);
    else
        all.insert(all.erase(start, end), std::move_iterator(incoming.begin()),
                   std::move_iterator(incoming.end()));
    target.shapes = std::exchange(all, std::move(outgoing));
    return inverse;
}

const Scene& Snapshot::scene() const {
    // In a browser the lock does nothing, and other work may make the scene during any checkpoint in here.
    const std::scoped_lock lock(mutex_);
    Scene made;
    if (const std::shared_ptr<const Snapshot> base = base_) {
        base->scene();
        if (base_ && base.use_count() == 2) {
            std::atomic_thread_fence(std::memory_order_acquire); // Its last reader has finished.
            made = std::move(base->scene_);
        } else {
            made = base->copy();
        }
    }
    if (change_) {
        std::move(*change_).apply_to(made);
        scene_ = std::move(made);
        change_.reset();
        base_.reset();
    }
    return scene_;
}

} // namespace rasterscope
