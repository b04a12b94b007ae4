#pragma once

#include "editor/pace.hpp"

#include <deque>

namespace rasterscope {

class Editor;

/// What the user has asked to have done once, and may take longer than a frame: opening, saving, exporting.
/// They are done one at a time, in order.
class Errands {
public:
    /// It runs in a frame, once the work is done.
    using Finish = std::function<void(Editor&)>;
    /// It runs in the background, and owns all that it uses.
    using Work = std::function<Finish()>;

    /// `what` goes in the status bar: "Opening". An errand that is quick is over when this returns, which
    /// then throws as follow() does.
    void start(Editor& editor, std::string_view what, Work work);
    /// Call it in each frame. Throws what an errand's work or its finish does.
    void follow(Editor& editor);
    bool is_busy() const { return !queue_.empty(); }

private:
    struct Errand {
        std::string_view what;
        Work work;
        std::uint64_t number = 0; ///< among the jobs that the editor has started
        double start = seconds_now();
        std::shared_ptr<Finish> finish = std::make_shared<Finish>();
        std::shared_ptr<Background> running{};
    };

    /// Returns whether it has ended.
    static bool advance(Errand& errand, Pace& pace);

    std::deque<Errand> queue_;
};

} // namespace rasterscope
