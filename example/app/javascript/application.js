/* global Stimulus */
Stimulus.Application.start().register("toggle", class extends Stimulus.Controller {
  flip() { this.element.classList.toggle("open") }
});
