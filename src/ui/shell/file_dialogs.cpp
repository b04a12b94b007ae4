// The dialogs that open and save files.
#include "ui/shell/dialogs.hpp"

#include "figure/lab_gif.hpp"
#include "figure/trace_figure.hpp"
#include "io/image_file.hpp"
#include "lab/replay.hpp"

#include "platform/storage.hpp"
#include "scene/shape_types.hpp"
#include "ui/shell/file_kinds.hpp"
#include "ui/steps/table_text.hpp"
#include "ui/widgets/widgets.hpp"

#include <memory>

namespace rasterscope {

using Purpose = FilePicker::Purpose;

void Dialogs::open() {
    // What the system's own chooser gives is taken as if it had been dropped.
    Names kinds{".json"};
    for (const Names& more : {image_extensions(), font_extensions()})
        kinds.insert(kinds.end(), more.begin(), more.end());
    awaited_use = nullptr;
    if (window_.ask_for_files(kinds))
        return;
    after_asking([this] {
        pick("Open a scene or an image",
             {Purpose::open, workspace_.editor.path.parent_path() / "", ".json", image_extensions()},
             [this](const Path& path) { workspace_.editor.open(path); });
    });
}

void Dialogs::save(Action then) {
    Editor& editor = workspace_.editor;
    if (editor.path.empty())
        save_as(std::move(then));
    else
        editor.attempt([&] { editor.save(editor.path, then); });
}

void Dialogs::save_as(Action then) {
    const Path& current = workspace_.editor.path;
    pick("Save the scene", {Purpose::save, current.empty() ? "scene.json" : current, ".json"},
         [this, next = std::move(then)](const Path& path) { workspace_.editor.save(path, next); });
}

void Dialogs::choose_image(UsePath use) {
    pick("Choose an image",
         {Purpose::open, workspace_.editor.path.parent_path() / "", ".png", image_extensions()},
         std::move(use));
}

void Dialogs::choose_font(Generator generator, UsePath use) {
    // It starts where the system keeps such fonts, if it has any.
    const bool stroked = generator == Generator::stroke;
    const Path usual = stroked ? "/usr/share/hershey-fonts/" : "/usr/share/fonts/";
    std::error_code ignored;
    const Path folder =
        std::filesystem::is_directory(usual, ignored) ? usual : workspace_.editor.path.parent_path() / "";
    pick(stroked ? "Choose a Hershey font" : "Choose a BDF, PCF, TrueType or OpenType font",
         stroked ? FilePicker(Purpose::open, folder, ".jhf")
                 : FilePicker(Purpose::open, folder, ".bdf", bitmap_font_extensions()),
         std::move(use));
}

void Dialogs::insert_image() {
    choose_image([&editor = workspace_.editor](const Path& path) {
        editor.read_into(make_shape(Image{}), path,
                         [&editor](const Shape& picture) { editor.add_picture(picture); });
    });
}

void Dialogs::export_image() {
    const auto draw_scales = [this](FilePicker& /*picker*/) {
        const Frame& frame = workspace_.editor.scene().frame;
        for (const Coord scale : {1, 2, 4, 8, 16, 32, 64}) {
            if (toggle(fmt::format("{}x", scale), scale == export_scale_,
                       "How wide each pixel of the buffer is in the picture", workspace_.look))
                export_scale_ = scale;
            ImGui::SameLine();
        }
        if (workspace_.look.is_compact)
            ImGui::NewLine();
        label(fmt::format("{} x {}", frame.width * export_scale_, frame.height * export_scale_),
              workspace_.look.palette.faint);
    };
    Path suggestion = workspace_.editor.path.empty() ? "scene" : workspace_.editor.path;
    pick(
        "Export the frame buffer", {Purpose::save, suggestion.replace_extension(".png"), ".png"},
        [this](const Path& path) {
            workspace_.editor.export_image(path, workspace_.shown_plane(), export_scale_);
        },
        draw_scales);
}

void Dialogs::export_lab_screen(std::optional<std::size_t> position) {
    pick("Export the screen",
         {Purpose::save, Path(workspace_.lab->files.front().path).replace_extension(".png"), ".png"},
         [this, position](const Path& path) {
             const FrameBuffer screen =
                 picture_at(workspace_.lab->recording, position.value_or(workspace_.lab->still));
             const std::optional<int> plane = workspace_.shown_plane();
             write_file(path, encode_image(Upright(plane ? screen.plane(*plane) : screen, YAxis::down),
                                           image_format_of(path)));
             workspace_.editor.notice = {"Exported " + path.string()};
         });
}

void Dialogs::export_lab_animation() {
    pick("Export the animation",
         {Purpose::save, Path(workspace_.lab->files.front().path).replace_extension(".gif"), ".gif"},
         [this](const Path& path) {
             workspace_.editor.start_errand("Exporting", [path, run = workspace_.lab] {
                 const LabGif gif = lab_gif(*run);
                 return [words = fmt::format("Exported {}. {}", deliver_file(path, gif.bytes), gif.note)](
                            Editor& editor) { editor.notice = {words}; };
             });
         });
}

void Dialogs::export_figure(std::size_t side) {
    const auto draw_formats = [this](FilePicker& picker) {
        for (const auto& [title, extension] :
             {std::pair{"SVG", ".svg"}, {"PNG", ".png"}, {"Animated GIF", ".gif"}}) {
            if (toggle(title, picker.extension() == extension, "The file's format", workspace_.look))
                picker.set_extension(extension);
            ImGui::SameLine();
        }
        if (workspace_.look.is_compact)
            ImGui::NewLine();
        label(workspace_.stepper.position() ? "shows the current step" : "shows the finished shape",
              workspace_.look.palette.faint);
    };
    const auto write = [this, side](const Path& path) {
        const Run& run = workspace_.stepper.runs().at(side);
        const std::optional<std::size_t> position = workspace_.stepper.position();
        workspace_.editor.export_file(
            path, [table = OwnedReport(workspace_, run), format = figure_format_of(path),
                   step = position ? std::optional(std::min(*position, run.size())) : std::nullopt] {
                return encode_figure(table.report(), format, step);
            });
    };
    if (workspace_.stepper.playing())
        workspace_.stepper.toggle_playing();
    const std::string name = fmt::format("{}.svg", workspace_.stepper.runs().at(side).method.algorithm->id);
    pick("Export a figure", {Purpose::save, workspace_.editor.path.parent_path() / name, ".svg"}, write,
         draw_formats);
}

void Dialogs::export_table(std::size_t side) {
    const std::vector<TableForm> forms = table_forms(workspace_);
    // Two of the forms have one extension.
    const auto chosen = std::make_shared<TableForm>(forms.back());
    const auto draw_forms = [this, forms, chosen](FilePicker& picker) {
        for (const TableForm& form : forms) {
            if (toggle(form.title, form == *chosen, form.help, workspace_.look))
                picker.set_extension((*chosen = form).extension);
            if (&form != &forms.back() && (!workspace_.look.is_compact || &form != &forms[2]))
                ImGui::SameLine();
        }
    };
    const auto write = [this, side, forms, chosen](const Path& path) {
        const auto named = std::find_if(forms.begin(), forms.end(),
                                        [&](const TableForm& one) { return is_kind(path, {one.extension}); });
        if (named == forms.end())
            fail("the name should end in .txt, .md{}", forms.size() > 3 ? ", .tex or .csv" : " or .tex");
        const TableForm form = is_kind(path, {chosen->extension}) ? *chosen : *named;
        workspace_.editor.export_file(
            path, table_writer(workspace_, workspace_.stepper.runs().at(side), form, ','));
    };
    const std::string name =
        fmt::format("{}{}", workspace_.stepper.runs().at(side).method.algorithm->id, forms.back().extension);
    pick("Save as a file",
         {Purpose::save, workspace_.editor.path.parent_path() / name, forms.back().extension}, write,
         draw_forms);
}

void Dialogs::pick(std::string title, FilePicker picker, UsePath use,
                   std::function<void(FilePicker&)> draw_options) {
    if (picker.purpose() == Purpose::open && window_.ask_for_files(picker.extensions())) {
        awaited_use = std::move(use);
        return;
    }
    start(std::move(title), [this, shared = std::make_shared<FilePicker>(std::move(picker)),
                             use = std::move(use), options = std::move(draw_options)] {
        const FilePicker::Outcome outcome = shared->draw(workspace_.look, options);
        if (outcome == FilePicker::Outcome::undecided)
            return;
        // It closes first, since what follows a save may be another question.
        Action own = std::exchange(contents_, nullptr);
        if (outcome == FilePicker::Outcome::chosen &&
            !workspace_.editor.attempt([&] { use(shared->choice()); })) {
            shared->refuse(workspace_.editor.notice.text);
            contents_ = std::move(own);
        }
    });
}

} // namespace rasterscope
