#include "editor/image_export.hpp"

#include "io/image_file.hpp"
#include "platform/storage.hpp"

namespace rasterscope {

void ImageExport::start(Editor& editor, const Path& file, std::optional<int> plane, Coord scale) {
    if (task_)
        fail("the last export is still being written");
    ++count_;
    task_ = [=, format = image_format_of(file)](const Scene& scene) {
        // The encoding is a part of its own, so that Cancel during it still leaves no file.
        return followed_by(render_work(scene, scene.frame.depth), 1, [=, &scene](FrameBuffer drawn) {
            const auto buffer = std::make_shared<const FrameBuffer>(
                plane ? drawn.plane(*plane) : seen_through(scene.lookup, std::move(drawn)));
            const auto bytes = std::make_shared<std::string>();
            return Work<std::string>{1,
                                     [=, &scene](std::size_t /*part*/) {
                                         *bytes = encode_image(Upright(*buffer, scene.frame.y_axis, scale),
                                                               format);
                                     },
                                     [=] { return deliver_file(file, *bytes); }};
        });
    };
    follow(editor);
}

void ImageExport::follow(Editor& editor) {
    if (!task_)
        return;
    // It is put back only if it has neither ended nor failed.
    auto task = std::exchange(task_, nullptr);
    if (const std::optional<std::string> place = job_.follow(editor, count_, task))
        editor.notice = {"Exported " + *place};
    else if (!job_.is_stopped(editor.pace))
        task_ = std::move(task);
    else if (std::exchange(editor.pace.stopped, std::nullopt)->lacks_memory)
        fail("there is not enough memory for this export");
    else
        editor.notice = {"The export was cancelled."};
}

} // namespace rasterscope
