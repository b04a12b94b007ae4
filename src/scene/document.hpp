#pragma once

#include "scene/snapshot.hpp"

#include <deque>
#include <optional>

namespace rasterscope {

/// A scene and its history. An undo step has all but the shapes, and just those shapes that were edited, so
/// it costs the same however many others there are.
///
/// Any number of edits make one undo step, which commit() closes: a whole drag, or all the typing in one
/// field.
class Document {
public:
    /// All of a scene but its shapes.
    struct Settings {
        Frame& frame;
        std::vector<Depth>& compare;
        std::vector<ClipWindow>& windows;
        Fonts& fonts;
        std::optional<Lookup>& lookup;
    };

    explicit Document(Scene scene = {}) : scene_(std::move(scene)) {}

    const Scene& scene() const { return scene_; }
    /// Changes whenever the scene may have, so that pictures and traces know when to be made again.
    std::uint64_t revision() const { return revision_; }
    /// The first one copies the scene. Those of one revision are the same.
    std::shared_ptr<const Snapshot> snapshot() const;

    Settings edit();
    /// Puts `shapes` in the place of `count` from `first` on.
    void splice(std::size_t first, std::size_t count, std::vector<Shape> shapes);
    Shape& edit_shape(std::size_t index);

    bool is_editing() const { return step_.has_value(); }
    void commit();
    /// Takes back the edits since the last commit.
    void cancel();

    /// Takes a revision later than `other`, for when it takes the place of another document.
    void succeed(std::uint64_t other) { revision_ = std::max(revision_, other) + 1; }

    bool can_undo() const { return !undo_.empty() || is_editing(); }
    bool can_redo() const { return !redo_.empty(); }
    void undo() { travel(undo_, redo_); }
    void redo() { travel(redo_, undo_); }

    /// Names the scene as it was at the last commit. Undo brings the name back too.
    std::uint64_t state() const { return state_; }
    bool modified() const { return state_ != saved_state_ || is_editing(); }
    void mark_saved(std::uint64_t state) { saved_state_ = state; }
    void mark_unsaved() { saved_state_ = ~std::uint64_t{0}; }

private:
    struct Step {
        SceneChange change;
        std::uint64_t state = 0; ///< that it leads to
        std::size_t bytes = 0;
    };

    /// How many shapes there were at some moment, and how many at each end have been left alone since.
    struct Untouched {
        std::size_t count = 0;
        std::size_t front = 0;
        std::size_t back = 0;
        bool is_all = false;
    };

    /// Call these before the shapes from `first` change. The first adds them to the open step.
    void record(std::size_t first, std::size_t count);
    void touch(std::size_t first, std::size_t count);
    Step apply(SceneChange change);
    void travel(std::deque<Step>& from, std::deque<Step>& to);

    Scene scene_;
    std::optional<SceneChange> step_; ///< takes the open step back
    std::deque<Step> undo_;
    std::deque<Step> redo_;
    std::uint64_t state_ = 0;
    std::uint64_t saved_state_ = 0;
    std::uint64_t revision_ = 1;
    mutable std::shared_ptr<const Snapshot> snapshot_;
    mutable std::uint64_t snapshot_revision_ = 0;
    mutable Untouched since_snapshot_;
};

} // namespace rasterscope
