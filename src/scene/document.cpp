#include "scene/document.hpp"

#include <utility>

namespace rasterscope {
namespace {

/// History is cut short past either of these.
constexpr std::size_t most_steps = 1000;
constexpr std::size_t most_bytes = std::size_t{512} << 20;

std::size_t bytes_in(const SceneChange& change) {
    std::size_t bytes = sizeof change + change.scene.shapes.size() * sizeof(Shape);
    for (const Shape& shape : change.scene.shapes)
        if (const auto* polygon = shape.as<Polygon>())
            bytes += polygon->points.size() * sizeof(Vec2);
        else if (const auto* polyline = shape.as<Polyline>())
            bytes += polyline->points.size() * sizeof(Point);
    return bytes;
}

} // namespace

std::shared_ptr<const Snapshot> Document::snapshot() const {
    if (snapshot_revision_ != revision_) {
        const auto [count, front, back, is_all] = since_snapshot_;
        snapshot_ = std::make_shared<const Snapshot>(
            snapshot_, SceneChange::towards(scene_, count, is_all ? count : front, is_all ? 0 : back));
        snapshot_revision_ = revision_;
        const std::size_t now = scene_.shapes.size();
        since_snapshot_ = {now, now, now, true};
    }
    return snapshot_;
}

void Document::touch(std::size_t first, std::size_t count) {
    Untouched& rest = since_snapshot_;
    rest = {rest.count, std::min(rest.front, first),
            std::min(rest.back, scene_.shapes.size() - first - count)};
}

Document::Settings Document::edit() {
    const std::size_t count = scene_.shapes.size();
    if (!step_)
        step_ = SceneChange::towards(scene_, count, count, 0);
    ++revision_;
    return {scene_.frame, scene_.compare, scene_.windows, scene_.fonts, scene_.lookup};
}

void Document::record(std::size_t first, std::size_t count) {
    edit();
    touch(first, count);
    std::vector<Shape>& old = step_->scene.shapes;
    if (old.empty() && step_->replaced == 0)
        step_->first = first;
    // The step's run of shapes grows at each end, to take these in.
    const auto at = [this](std::size_t i) { return scene_.shapes.begin() + static_cast<std::ptrdiff_t>(i); };
    const std::size_t start = std::min(step_->first, first);
    const std::size_t end = std::max(step_->first + step_->replaced, first + count);
    old.insert(old.begin(), at(start), at(step_->first));
    old.insert(old.end(), at(step_->first + step_->replaced), at(end));
    step_->first = start;
    step_->replaced = end - start;
}

void Document::splice(std::size_t first, std::size_t count, std::vector<Shape> shapes) {
    record(first, count);
    const auto start = scene_.shapes.begin() + static_cast<std::ptrdiff_t>(first);
    scene_.shapes.insert(scene_.shapes.erase(start, start + static_cast<std::ptrdiff_t>(count)),
                         std::move_iterator(shapes.begin()), std::move_iterator(shapes.end()));
    step_->replaced += shapes.size() - count;
}

Shape& Document::edit_shape(std::size_t index) {
    record(index, 1);
    return scene_.shapes[index];
}

void Document::commit() {
    std::optional<SceneChange> step = std::exchange(step_, std::nullopt);
    const std::size_t count = scene_.shapes.size();
    if (!step ||
        step->scene ==
            SceneChange::towards(scene_, count, step->first, count - step->first - step->replaced).scene)
        return;
    const std::size_t size = bytes_in(*step);
    undo_.push_back({std::move(*step), std::exchange(state_, revision_), size});
    redo_.clear();

    std::size_t bytes = 0;
    for (const Step& one : undo_)
        bytes += one.bytes;
    for (; undo_.size() > most_steps || (bytes > most_bytes && undo_.size() > 2); undo_.pop_front())
        bytes -= undo_.front().bytes;
}

void Document::cancel() {
    if (step_)
        apply(*std::exchange(step_, std::nullopt));
}

Document::Step Document::apply(SceneChange change) {
    if (change.replaced > 0 || !change.scene.shapes.empty())
        touch(change.first, change.replaced);
    ++revision_;
    Step inverse{std::move(change).apply_to(scene_), state_};
    inverse.bytes = bytes_in(inverse.change);
    return inverse;
}

void Document::travel(std::deque<Step>& from, std::deque<Step>& to) {
    commit();
    if (from.empty())
        return;
    to.push_back(apply(std::move(from.back().change)));
    state_ = from.back().state;
    from.pop_back();
}

} // namespace rasterscope
