#pragma once

#include "editor/link.hpp"
#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// A link to what is shown, at its view and step. Throws if a link cannot hold it.
Link link_for(const Workspace& workspace);

/// Keeps the page's address and the work in step, each way.
class Address {
public:
    /// Shows what the address names. What cannot be read becomes the editor's notice, and the rest is shown.
    void open(Workspace& workspace, const AddressChanged& change);
    /// Call it after each frame. Another sheet or view is a new entry in the browser's history.
    void follow(Workspace& workspace, Window& window);

private:
    void show(Workspace& workspace, const AddressChanged& change, Sheet* unpacked);
    void go_to_place(Workspace& workspace, const Link& link);
    void take_wanted_step(Workspace& workspace);

    std::uint64_t changes_ = 0;
    std::uint64_t changes_shown_ = 0;        ///< fewer while a scene is unpacked
    std::optional<std::size_t> wanted_step_; ///< until the trace is made
    std::optional<Link> subject_;            ///< empty if a link cannot hold the scene
    std::tuple<std::uint64_t, Selection> subject_made_for_;
    Job<std::uint64_t, std::string> packing_{"Making the link", false};
    bool is_packed_ = true; ///< the subject has its scene, if it needs one
    std::optional<Link> shown_;
    std::optional<std::pair<std::uint64_t, View>> entry_; ///< empty if the history has just moved by itself
};

} // namespace rasterscope
