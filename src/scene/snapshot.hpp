#pragma once

#include "scene/scene.hpp"

#include <mutex>

namespace rasterscope {

/// What turns one scene into another. It has the whole of the other's settings, and only those shapes that
/// differ.
struct SceneChange {
    /// What turns a scene of `count` shapes into `to`, if they have their first `front` and their last `back`
    /// in common.
    static SceneChange towards(const Scene& to, std::size_t count, std::size_t front, std::size_t back);

    /// Returns the change that takes it back.
    SceneChange apply_to(Scene& target) &&;

    Scene scene{};            ///< its shapes take the place of
    std::size_t first = 0;    ///< those from this one,
    std::size_t replaced = 0; ///< this many
};

/// A scene as it once stood, which a thread can read while the scene is edited. It is kept as a change to an
/// earlier snapshot, so taking one costs no more than the edits since.
class Snapshot {
public:
    /// With no `base`, the change is from an empty scene.
    Snapshot(std::shared_ptr<const Snapshot> base, SceneChange change)
        : base_(std::move(base)), change_(std::move(change)) {}

    /// The first call takes over the earlier one's scene, or if that is still in use, copies it.
    const Scene& scene() const;
    /// With checkpoints.
    Scene copy() const { return SceneChange::towards(scene(), 0, 0, 0).scene; }

private:
    mutable std::mutex mutex_;
    mutable std::shared_ptr<const Snapshot> base_;
    mutable std::optional<SceneChange> change_; ///< until the scene is made
    mutable Scene scene_;
};

} // namespace rasterscope
