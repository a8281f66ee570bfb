#include "engine.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>

#include "stopwatch.h"
#include "text/utf8.h"

namespace troncon::engine {
namespace {

constexpr size_t kMostJobs = 256;

[[noreturn]] void refuse_line(size_t number) {
  throw InputError("line " + std::to_string(number) + " is longer than 1 MiB");
}

// Adds the offset of each task that has none yet, and returns the offset after the last.
size_t add_offsets(const std::vector<Task>& tasks, size_t offset, std::vector<size_t>& offsets) {
  while (offsets.size() < tasks.size()) {
    offsets.push_back(offset);
    offset += count_code_points(tasks[offsets.size() - 1].text);
  }
  return offset;
}

}  // namespace

// Sessions on loan for one call. They go back only if no error may have left them half updated.
class Engine::Sessions {
 public:
  explicit Sessions(const Engine& engine) : engine_(engine) { grow(1); }

  void grow(size_t count) {
    const std::scoped_lock lock(engine_.mutex_);
    while (held_.size() < std::min(count, kMostJobs)) {
      if (engine_.idle_.empty()) {
        held_.push_back(std::make_unique<Session>(engine_.grammar_, engine_.overrides_));
      } else {
        held_.push_back(std::move(engine_.idle_.back()));
        engine_.idle_.pop_back();
      }
    }
  }

  void give_back() {
    const std::scoped_lock lock(engine_.mutex_);
    for (; !held_.empty(); held_.pop_back()) engine_.idle_.push_back(std::move(held_.back()));
  }

  Session& operator[](size_t index) { return *held_[index]; }
  size_t size() const { return held_.size(); }

 private:
  const Engine& engine_;
  std::vector<std::unique_ptr<Session>> held_;
};

Engine::Engine(Bytes archive, const std::string& grammar, const std::vector<Override>& overrides,
               Checksums checksums)
    : archive_(std::move(archive), checksums), grammar_(archive_, grammar) {
  archive_.bytes().release_pages(archive_.bytes().view);  // Most are not needed again.
  Overrides keyed = keyed_overrides(overrides);
  idle_.clear();  // Their caches were filled without the overrides.
  overrides_ = std::move(keyed);
  for (const auto& [tier, values] : overrides_.values) grammar_.tie_to_key(tier);
}

Overrides Engine::keyed_overrides(const std::vector<Override>& overrides) const {
  Overrides keyed;
  std::unordered_map<std::string_view, std::string> listed_as;
  for (const Override& each : overrides) {
    const TierId key = grammar_.tier("key");
    if (!grammar_.stage(key).is_lexical() || grammar_.stage(key).has_labels())
      throw ArchiveError("the grammar " + grammar_.name() + " takes no lexicon");
    const auto [listed, is_new] = listed_as.try_emplace(each.word);
    std::string& name = listed->second;
    if (each.field == "phrase") {
      keyed.phrases.push_back(name = each.value);
      continue;
    }
    const TierId tier = grammar_.tier(each.field);
    const Stage& stage = grammar_.stage(tier);
    if (stage.kind != Kind::kWord || tier <= key)
      throw ArchiveError("the field " + each.field + " cannot be overridden");
    if (stage.has_labels()) stage.label(each.value);
    if (is_new) {
      with_tokens(each.word, {{0, static_cast<uint32_t>(each.word.size())}}, [&](Cascade& cascade) {
        name = cascade.cache().decode(key, cascade.column(key)[1]);
      });
    }
    keyed.values[tier][name] = each.value;
  }
  std::sort(keyed.phrases.begin(), keyed.phrases.end());
  return keyed;
}

size_t Engine::add_tasks(Input input, size_t line, Session& session, Tasks& tasks) {
  const Stopwatch watch("tokens", "finding blocks");
  if (!input.lines) return add_paragraphs(input.bytes, input.final, session.segmenter, tasks);
  bool overlong = false;
  const size_t used = add_lines(input.bytes, input.final, tasks, overlong);
  if (overlong && used == 0) refuse_line(line);
  return used;
}

size_t Engine::analyse(Input input, const std::vector<TierId>& tiers, Position& position,
                       const Visitor& visit) const {
  Sessions sessions(*this);
  Tasks tasks(input.bytes.size(), 1);
  const size_t used = add_tasks(input, position.sentences + 1, sessions[0], tasks);
  Segmenter& segmenter = sessions[0].segmenter;
  for (const Task& task : tasks.list) {
    const Batch& batch = segmenter.analyse(task.text, task.blocks, input.lines, tiers);
    visit(batch, segmenter.cascade().cache(), position.offset);
    position.offset += count_code_points(task.text);
    position.sentences += batch.sentences.size();
  }
  sessions.give_back();
  return used;
}

size_t Engine::render(Input input, const Layout& layout, unsigned jobs, Position& position,
                      std::string& output) const {
  Sessions sessions(*this);
  const Plan planned = plan(input, jobs, position, sessions[0]);
  sessions.grow(std::min<size_t>(jobs, planned.tasks.size()));
  render(planned, layout, sessions, position, output);
  sessions.give_back();
  return planned.used;
}

Plan Engine::plan(Input input, Position& position) const {
  Sessions sessions(*this);
  Plan planned = plan(input, 1, position, sessions[0]);
  sessions.give_back();
  for (const Task& task : planned.tasks) position.sentences += input.lines ? task.blocks.size() : 0;
  return planned;
}

void Engine::render(const Plan& plan, const Layout& layout, std::string& output) const {
  Sessions sessions(*this);
  Position position;
  render(plan, layout, sessions, position, output);
  sessions.give_back();
}

Plan Engine::plan(Input input, unsigned jobs, Position& position, Session& session) {
  Tasks tasks(input.bytes.size(), jobs);
  std::vector<size_t> offsets;
  const size_t used = add_tasks(input, position.sentences + 1, session, tasks);
  position.offset = add_offsets(tasks.list, position.offset, offsets);
  return {input.lines, std::move(tasks.list), std::move(offsets), used};
}

void Engine::render(const Plan& plan, const Layout& layout, Sessions& sessions, Position& position,
                    std::string& output) const {
  const std::vector<Written> parts = write(plan.tasks, plan.offsets, plan.lines, layout, sessions);
  size_t size = output.size();
  for (const Written& written : parts) size += written.end - written.begin;
  output.reserve(size);
  for (const Written& written : parts) append(written, position, output);
}

std::vector<std::string> Engine::render_each(const std::vector<std::string_view>& documents,
                                             bool lines, const Layout& layout,
                                             unsigned jobs) const {
  Sessions sessions(*this);
  size_t bytes = 0;
  for (const std::string_view document : documents) bytes += document.size();
  Tasks tasks(bytes, jobs);
  std::vector<size_t> offsets;
  std::vector<size_t> ends;
  for (const std::string_view document : documents) {
    if (add_tasks({document, lines, true}, 1, sessions[0], tasks) < document.size()) {
      size_t line = 1;
      for (size_t index = offsets.size(); index < tasks.list.size(); ++index)
        line += tasks.list[index].blocks.size();
      refuse_line(line);
    }
    add_offsets(tasks.list, 0, offsets);
    ends.push_back(tasks.list.size());
  }
  sessions.grow(std::min<size_t>(jobs, tasks.list.size()));
  const std::vector<Written> parts = write(tasks.list, offsets, lines, layout, sessions);
  std::vector<std::string> outputs(documents.size());
  for (size_t document = 0, task = 0; document < documents.size(); ++document) {
    for (Position position; task < ends[document]; ++task)
      append(parts[task], position, outputs[document]);
  }
  sessions.give_back();
  return outputs;
}

std::vector<Engine::Written> Engine::write(const std::vector<Task>& tasks,
                                           const std::vector<size_t>& offsets, bool lines,
                                           const Layout& layout, Sessions& sessions) const {
  std::vector<Written> parts(tasks.size());
  std::atomic<size_t> next{0};
  const auto work = [&](size_t job) {
    Session& session = sessions[job];
    if (!session.writer || !(session.layout == layout)) {
      session.writer = make_writer(grammar_, session.segmenter.cascade().cache(), layout);
      session.layout = layout;
    }
    Output& output = session.output;
    output.clear();
    for (size_t index = next++; index < tasks.size(); index = next++) {
      const Task& task = tasks[index];
      const Batch& batch =
          session.segmenter.analyse(task.text, task.blocks, lines, session.writer->tiers());
      const Stopwatch watch("writing");
      const size_t begin = output.size();
      const size_t first_slot = output.number_slots.size();
      session.writer->write(batch, offsets[index], output);
      parts[index] = {&output,
                      begin,
                      output.size(),
                      first_slot,
                      output.number_slots.size(),
                      batch.sentences.size()};
    }
  };
  // A future waits for its thread when it goes, also if this thread throws.
  std::vector<std::future<void>> others;
  for (size_t job = 1; job < sessions.size(); ++job)
    others.push_back(std::async(std::launch::async, work, job));
  work(0);
  for (std::future<void>& other : others) other.get();
  return parts;
}

void Engine::append(const Written& written, Position& position, std::string& output) {
  const std::string_view bytes = written.output->view();
  size_t begin = written.begin;
  for (size_t slot = written.first_slot; slot < written.end_slot; ++slot) {
    const size_t end = written.output->number_slots[slot];
    output.append(bytes.substr(begin, end - begin)).append(std::to_string(++position.numbered));
    begin = end;
  }
  output.append(bytes.substr(begin, written.end - begin));
  position.sentences += written.sentences;
}

void Engine::with_segmenter(const std::function<void(Segmenter&)>& use) const {
  Sessions sessions(*this);
  use(sessions[0].segmenter);
  sessions.give_back();
}

void Engine::with_tokens(std::string_view text, const std::vector<Span>& spans,
                         const std::function<void(Cascade&)>& use) const {
  with_segmenter([&](Segmenter& segmenter) {
    segmenter.adopt(text, spans);
    use(segmenter.cascade());
  });
}

}  // namespace troncon::engine
