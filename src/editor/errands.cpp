#include "editor/errands.hpp"

#include "editor/editor.hpp"

namespace rasterscope {

void Errands::start(Editor& editor, std::string_view what, Work work) {
    queue_.push_back({what, std::move(work)});
    if (queue_.size() == 1)
        follow(editor);
}

void Errands::follow(Editor& editor) {
    while (!queue_.empty()) {
        // It goes back only if it has neither ended nor failed.
        Errand errand = std::move(queue_.front());
        queue_.pop_front();
        if (!advance(errand, editor.pace)) {
            editor.pace.still_waits_for({errand.what, errand.running->fraction(),
                                         seconds_now() - errand.start, true,
                                         queue_.empty() ? "" : queue_.front().what});
            return queue_.push_front(std::move(errand));
        }
        if (*errand.finish)
            (*errand.finish)(editor);
        else
            editor.notice = {fmt::format("{} was cancelled.", errand.what)};
    }
}

bool Errands::advance(Errand& errand, Pace& pace) {
    if (errand.running) {
        if (errand.number <= pace.cancelled_up_to)
            errand.running->cancel();
        return errand.running->wait(0);
    }
    errand.number = ++pace.jobs_started;
    std::function<void()> work = [own = std::move(errand.work), finish = errand.finish] { *finish = own(); };
    if (!pace.patience) {
        work();
        return true;
    }
    errand.running = std::make_shared<Background>(std::move(work));
    return pace.wait_for(*errand.running);
}

} // namespace rasterscope
