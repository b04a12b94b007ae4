// The editor's commands that open, save and change between sheets.
#include "editor/editor.hpp"

#include "input/progress.hpp"
#include "io/image_file.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/links.hpp"
#include "platform/host.hpp"
#include "platform/storage.hpp"
#include "problem/framing.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

/// Past this many, the oldest sheets that hold no work are let go.
constexpr std::size_t most_sheets = 50;

Selection selection_for(std::size_t shape, Subject subject, const Scene& scene) {
    const bool clipping = uses_window(subject) && !scene.windows.empty();
    return {shape, clipping ? std::optional<std::size_t>(0) : std::nullopt,
            clipping ? Focus::window : Focus::shape, subject};
}

/// What is wrong with a scene that opens all the same.
Notice faults_in(const Scene& scene) {
    std::string_view remedy = in_browser() ? ". If you have the file, open it now"
                                           : ". If you have the file, drop it on the window";
    try {
        check_links(scene);
        remedy = "";
        check_seeds(scene);
    } catch (const Error& error) {
        return {error.what() + std::string(remedy), true};
    }
    const std::string warnings = join(warnings_on(scene), "; ");
    return {warnings, !warnings.empty()};
}

} // namespace

Sheet sheet_of(Scene scene) {
    Sheet sheet;
    sheet.selection = first_selection(scene);
    sheet.first_fonts = scene.fonts;
    sheet.first_depth = scene.frame.depth;
    sheet.document = Document(std::move(scene));
    sheet.document.snapshot();
    return sheet;
}

Selection first_selection(const Scene& scene) {
    if (const auto& lesson = scene.lesson; lesson && lesson->shape) {
        Selection selection = selection_for(*lesson->shape, lesson->subject, scene);
        selection.rival = lesson->versus;
        selection.rivalled = lesson->shape;
        return selection;
    }
    for (std::size_t i = scene.shapes.size(); i-- > 0 && !scene.windows.empty();)
        if (scene.shapes[i].clipped && scene.shapes[i].as<Line>() != nullptr)
            return selection_for(i, Subject::clipping, scene);
    return scene.shapes.empty() ? Selection()
                                : selection_for(scene.shapes.size() - 1, Subject::drawing, scene);
}

Editor::Editor(Scene scene, Path file) {
    start(std::move(scene), std::move(file));
}

void Editor::show(Sheet sheet) {
    sheet.document.succeed(document.revision());
    ++scenes_started;
    sheet.id = sheet.id == 0 ? scenes_started : sheet.id;
    static_cast<Sheet&>(*this) = std::move(sheet);
    notice = faults_in(scene());
}

void Editor::start(Scene scene, Path file) {
    start(sheet_of(std::move(scene)));
    path = std::move(file);
}

void Editor::start(Sheet sheet) {
    earlier_.clear();
    later_.clear();
    show(std::move(sheet));
}

void Editor::start_empty() {
    start(Scene{.compare = scene().compare});
}

void Editor::open(const Path& file, std::vector<Path> others) {
    const std::optional<Depth> chosen =
        scene().frame.depth != first_depth ? std::optional(scene().frame.depth) : std::nullopt;
    start_errand("Opening", [=, files = std::move(others), compare = scene().compare,
                             dither = scene().frame.dither, revision = document.revision()] {
        Opened opened = open_file(file);
        const Depth own = opened.scene.frame.depth;
        // A picture brings no depths of its own, so those that were chosen stay.
        if (opened.is_image) {
            opened.scene.compare = compare;
            opened.scene.frame.dither = dither;
            opened.scene.frame.depth = chosen.value_or(own);
        }
        const auto sheet = std::make_shared<Sheet>(sheet_of(std::move(opened.scene)));
        sheet->first_depth = own;
        sheet->comments = std::move(opened.comments);
        // A picture's scene has no file yet, so that saving cannot replace the picture.
        if (opened.is_image)
            sheet->selection.deselect();
        else
            sheet->path = file;
        return [sheet, revision, files](Editor& editor) {
            if (editor.document.revision() == revision) {
                editor.start(std::move(*sheet));
            } else {
                editor.try_sample(std::move(*sheet));
                editor.is_sample = false;
            }
            if (files.size() > 1)
                editor.supply(files);
        };
    });
}

void Editor::set_aside() {
    commit();
    for (Sheet& sheet : std::exchange(later_, {}))
        if (sheet.holds_work())
            earlier_.push_back(std::move(sheet));
    // There is no going back to the empty scene that a program starts with.
    if (!scene().shapes.empty() || !path.empty() || document.can_undo() || holds_work())
        earlier_.push_back(std::move(static_cast<Sheet&>(*this)));
    const auto idle = std::find_if(earlier_.begin(), earlier_.end(),
                                   [](const Sheet& sheet) { return !sheet.holds_work(); });
    if (earlier_.size() > most_sheets && idle != earlier_.end())
        earlier_.erase(idle);
}

void Editor::try_sample(Sheet sheet) {
    const std::string unsaved = holds_work() ? name() : "";
    set_aside();
    show(std::move(sheet));
    is_sample = true;
    if (!unsaved.empty() && !notice.is_error)
        notice = {fmt::format("{} is set aside with its unsaved changes. Undo brings it back.", unsaved)};
}

void Editor::pose(std::shared_ptr<const Posed> problem) {
    Scene shown = problem->staging().scene;
    shown.compare = scene().compare;
    try_sample(std::move(shown));
    posed = std::move(problem);
    close_view = close_view_of(posed->typed());
    selection = selection_for(scene().shapes.size() - 1, posed->staging().subject, scene());
    if (!posed->staging().frame_matters)
        wide_view = wide_view_of(scene());
}

void Editor::turn(std::deque<Sheet>& from, std::deque<Sheet>& to) {
    if (from.empty())
        return;
    commit();
    to.push_back(std::move(static_cast<Sheet&>(*this)));
    show(std::move(from.back()));
    from.pop_back();
}

std::vector<const Sheet*> Editor::unsaved_sheets() const {
    std::vector<const Sheet*> sheets{this};
    for (const std::deque<Sheet>* pile : {&earlier_, &later_})
        for (const Sheet& sheet : *pile)
            sheets.push_back(&sheet);
    std::erase_if(sheets, [](const Sheet* sheet) { return !sheet->holds_work(); });
    return sheets;
}

void Editor::turn_to(std::uint64_t sheet) {
    const auto holds = [sheet](const std::deque<Sheet>& pile) {
        return std::any_of(pile.begin(), pile.end(), [sheet](const Sheet& one) { return one.id == sheet; });
    };
    while (holds(earlier_))
        turn(earlier_, later_);
    while (holds(later_))
        turn(later_, earlier_);
}

Sheet* Editor::sheet_with(std::uint64_t sheet) {
    for (std::deque<Sheet>* pile : {&earlier_, &later_})
        for (Sheet& one : *pile)
            if (one.id == sheet)
                return &one;
    return id == sheet ? this : nullptr;
}

bool Editor::supply(const std::vector<Path>& files) {
    if (!lacks_any_of(scene(), files))
        return false;
    start_errand("Opening", [files, then = document.snapshot(), revision = document.revision()] {
        const auto supplied = std::make_shared<Scene>(then->copy());
        supply_files(*supplied, files);
        return [supplied, revision](Editor& editor) {
            if (editor.document.revision() != revision)
                fail("the scene changed while its files were read; give them again");
            editor.document.splice(0, editor.scene().shapes.size(), std::move(supplied->shapes));
            editor.commit();
            editor.notice = faults_in(editor.scene());
            if (!editor.notice.is_error)
                editor.notice = {"The scene now has the files that it lacked."};
        };
    });
    return true;
}

void Editor::read_into(const Shape& shape, const Path& file, std::function<void(const Shape&)> use) {
    start_errand("Opening", [shape, file, then = std::move(use)] {
        const Scene read{.shapes = {with_file(shape, file)}};
        return
            [file, then, after = read.shapes[0], warnings = join(warnings_on(read), "; ")](Editor& editor) {
                then(after);
                if (!warnings.empty())
                    editor.notice = {warnings, true};
                else if (after.as<Text>() != nullptr)
                    editor.notice = {fmt::format("The font is now {}.", file.filename().string())};
            };
    });
}

void Editor::give_file(std::size_t index, const Path& file) {
    const Shape before = scene().shapes.at(index);
    read_into(before, file, [this, index, before](const Shape& after) {
        if (index >= scene().shapes.size() || scene().shapes[index] != before)
            fail("the shape changed while its file was read; choose it again");
        replace(index, after);
    });
}

void Editor::save(const Path& file, std::function<void()> then) {
    document.commit();
    start_errand("Saving", [file, next = std::move(then), stood = document.snapshot(),
                            state = document.state(), owner = id, own = comments] {
        Scene saved = stood->copy();
        rename_links(saved, file.parent_path());
        const std::string words = fmt::format(
            "Saved {}{}", deliver_file(file, scene_text(saved, own)),
            own.empty() ? "" : fmt::format(", with its {} at the top", count_of(std::ssize(own), "comment")));
        return [=](Editor& editor) {
            editor.notice = {words};
            Sheet* sheet = editor.sheet_with(owner);
            if (sheet == nullptr)
                return;
            sheet->document.mark_saved(state);
            sheet->path = file;
            sheet->is_sample = false;
            if (next && !sheet->holds_work())
                next();
        };
    });
}

void Editor::export_file(const Path& file, std::function<std::string()> make) {
    start_errand("Exporting", [file, bytes = std::move(make)] {
        return
            [place = deliver_file(file, bytes())](Editor& editor) { editor.notice = {"Exported " + place}; };
    });
}

void Editor::export_image(const Path& file, std::optional<int> plane, Coord scale) {
    export_file(file, [plane, scale, format = image_format_of(file), then = document.snapshot()] {
        const Scene& stood = then->scene();
        Progress halves(2);
        FrameBuffer drawn = render(stood, stood.frame.depth);
        halves.advance();
        const FrameBuffer seen = plane ? drawn.plane(*plane) : seen_through(stood.lookup, std::move(drawn));
        return encode_image(Upright(seen, stood.frame.y_axis, scale), format);
    });
}

} // namespace rasterscope
