#include "io/scenes/json.hpp"

#include "input/limits.hpp"
#include "input/progress.hpp"
#include "input/unicode.hpp"
#include "io/reports/json_text.hpp"

#include <set>

namespace rasterscope {
namespace {

/// A pass over the text that builds nothing. It finds what the library would let through or crash on.
class Checker : public nlohmann::json_sax<Json> {
public:
    Checker(std::string_view text, std::string_view streamed) : text_(text), streamed_(streamed) {}

    std::size_t streamed_count = 0;

    bool null() override { return item(); }
    bool boolean(bool /*value*/) override { return item(); }
    bool number_integer(number_integer_t /*value*/) override { return item(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return item(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return item(); }
    bool string(string_t& /*value*/) override { return item(); }
    bool binary(binary_t& /*value*/) override { return item(); }
    bool start_object(std::size_t /*size*/) override { return enter(); }
    bool start_array(std::size_t /*size*/) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool key(string_t& name) override {
        levels_.back().key = name;
        if (!levels_.back().keys.insert(name).second)
            fail("{}: the key {} is given twice", place(), in_quotes(name));
        if (levels_.back().keys.size() > limits::json_keys)
            fail("an object is past the limit of {} keys", with_commas(limits::json_keys));
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const Json::exception& error) override {
        // The library's own words follow its error number and its count of lines, which knows only LF.
        std::string_view cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.remove_prefix(dash != std::string_view::npos ? dash + 3 : cause.find("] ") + 2);
        cause = cause.substr(0, std::min<std::size_t>(cause.find("; last read"), 200));
        const std::string before = std::string(text_.substr(0, position - 1)) + '^';
        const std::vector<std::string_view> lines = split_lines(before);
        fail("line {}, column {}: not valid JSON: {}", lines.size(), decode_utf8(lines.back()).size(), cause);
    }

private:
    struct Level {
        std::set<std::string> keys;
        std::string key;
        std::size_t items = 0;
    };

    bool item() {
        if (++items_ % 0x400 == 0)
            checkpoint();
        if (!levels_.empty() && ++levels_.back().items > std::max(limits::shapes, limits::vertices)) {
            levels_.pop_back();
            fail("{}: the list is past the limit of {} entries", levels_.empty() ? "the file" : place(),
                 with_commas(std::max(limits::shapes, limits::vertices)));
        }
        const bool is_streamed =
            levels_.size() >= 2 && levels_[0].key == streamed_ && levels_[1].keys.empty();
        if (is_streamed && levels_.size() == 2) {
            ++streamed_count;
            entry_values_ = 0;
        }
        if (++(is_streamed ? entry_values_ : other_values_) > limits::json_values)
            fail("{}: this is past the limit of {} values", levels_[0].key, with_commas(limits::json_values));
        return true;
    }

    bool enter() {
        item();
        if (levels_.size() == limits::json_nesting)
            fail("nested deeper than the limit of {} levels", limits::json_nesting);
        levels_.emplace_back();
        return true;
    }

    bool leave() {
        levels_.pop_back();
        return true;
    }

    std::string place() const {
        std::string path;
        for (const Level& level : levels_)
            path += level.keys.empty() ? fmt::format("[{}]", level.items - 1)
                                       : fmt::format("{}{}", path.empty() ? "" : ".", level.key);
        return path;
    }

    std::string_view text_;
    std::string_view streamed_;
    std::size_t items_ = 0;
    std::size_t entry_values_ = 0;
    std::size_t other_values_ = 0;
    std::vector<Level> levels_;
};

} // namespace

Json parse_json(std::string bytes, const Streamed& streamed) {
    const std::string text = decode_text_file(std::move(bytes));
    if (trimmed(text).empty())
        fail("the file is empty");
    Checker checker(text, streamed.key);
    Json::sax_parse(text, &checker, Json::input_format_t::json, true, true);
    if (!streamed.take)
        return Json::parse(text, nullptr, true, true);

    using Event = Json::parse_event_t;
    bool is_under_key = false;
    bool is_in_list = false;
    Progress entries(checker.streamed_count);
    unsigned events = 0;
    const auto keep = [&](int depth, Event event, const Json& value) {
        if (++events % 0x400 == 0)
            checkpoint();
        if (depth == 1) {
            is_under_key = event == Event::key ? value == streamed.key : is_under_key;
            is_in_list = is_under_key && event == Event::array_start;
        }
        if (depth != 2 || !is_in_list || event == Event::object_start || event == Event::array_start)
            return true;
        streamed.take(value, checker.streamed_count);
        entries.advance();
        return false;
    };
    return Json::parse(text, keep, true, true);
}

std::vector<std::string> comments_in(std::string_view text) {
    std::vector<std::string> comments;
    bool in_string = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (i % 0x10000 == 0)
            checkpoint();
        if (in_string && text[i] == '\\') {
            ++i;
        } else if (text[i] == '"') {
            in_string = !in_string;
        } else if (!in_string && text[i] == '/') {
            const bool is_block = text.substr(i, 2) == "/*";
            const std::size_t end =
                std::min(is_block ? text.find("*/", i + 2) : text.find_first_of("\r\n", i), text.size());
            i += comments.emplace_back(text.substr(i, end - i + (is_block ? 2 : 0))).size() - 1;
        }
    }
    return comments;
}

void fail_type(const Json& value, std::string_view wanted) {
    if (value.is_string())
        fail("should be {}, not the text {}", wanted, in_quotes(value.get_ref<const std::string&>()));
    if (value.is_array())
        fail("should be {}, not a list of {}", wanted, value.size());
    fail("should be {}, not {}", wanted, value.is_object() ? "an object" : value.dump());
}

void check_keys(const Json& value, const Names& known) {
    if (!value.is_object())
        fail_type(value, "an object in braces");
    for (auto entry = value.begin(); entry != value.end(); ++entry)
        if (std::find(known.begin(), known.end(), entry.key()) == known.end())
            fail_unknown("key", entry.key(), known);
}

std::string json_string(std::string_view text) {
    return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace rasterscope
